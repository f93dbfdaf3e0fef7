import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('function f() { echo(1); $a = [yield]; return; } A::new  ();')],
  invalid: [
    {
      code: '<?php\nprint(1);\n«return»(2);\n',
      options: { afterReturn: true },
      fixed: '<?php\nprint(1);\nreturn (2);\n',
    },

    mended('«echo»"a"; «return»\n«new»  A();', 'echo "a"; return new A();'),
    mended('«throw»  $a;', 'throw $a;', {}, { phpcs: ['Generic.WhiteSpace.LanguageConstructSpacing.IncorrectSingle'] }),
  ],
};
