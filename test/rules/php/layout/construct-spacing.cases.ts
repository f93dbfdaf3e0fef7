import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('function f() { echo(1); return; } A::new  ();'),
    passes(
      'function f() { $a = [yield]; }',
      {},
      { unlikePhpcs: 'It asks for a space after a yield that has no value.' },
    ),
  ],
  invalid: [
    {
      code: '<?php\nprint(1);\n«return»(2);\n',
      options: { afterReturn: true },
      fixed: '<?php\nprint(1);\nreturn (2);\n',
    },

    fixes('«echo»"a"; «return»\n«new»  A();', 'echo "a"; return new A();'),
    fixes('«throw»  $a;', 'throw $a;', {}, { phpcs: ['Generic.WhiteSpace.LanguageConstructSpacing.IncorrectSingle'] }),
  ],
};
