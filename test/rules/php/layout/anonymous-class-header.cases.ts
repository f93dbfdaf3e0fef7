import { fixes } from '../../../support/php-cases.js';

export default {
  valid: [
    '<?php\n$a = new class {};',
    '<?php\n$a = new class (1) extends B {};',
    '<?php\n$a = new class\n{\n};',
    { code: '<?php\n$a = new class(1) {};', options: { spaceBeforeArguments: false } },
  ],
  invalid: [
    fixes('new «class»\nextends A {};', 'new class extends A {};'),
    {
      code: '<?php\n$a = new «class»(1)«{»};',
      fixed: '<?php\n$a = new class (1) {};',
      phpcs: [
        'PSR12.Classes.AnonClassDeclaration.SpaceAfterKeyword',
        'Universal.WhiteSpace.AnonClassKeywordSpacing.Incorrect',
      ],
    },
    {
      code: '<?php\n$a = new class«{»};',
      fixed: '<?php\n$a = new class {};',
      phpcs: ['PSR12.Classes.AnonClassDeclaration.SpaceAfterKeyword'],
    },
    {
      code: '<?php\n$a = new «class» (1) {};',
      options: { spaceBeforeArguments: false },
      fixed: '<?php\n$a = new class(1) {};',
      phpcs: [
        'PSR12.Classes.AnonClassDeclaration.SpaceAfterKeyword',
        'Universal.WhiteSpace.AnonClassKeywordSpacing.Incorrect',
      ],
    },
  ],
};
