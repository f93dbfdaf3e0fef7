import { fixes, passes, reports } from '../../../support/php-cases.js';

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
    fixes('function f() { «yield\n  from» $a; }', 'function f() { yield from $a; }', { yieldFrom: true }),
    reports('function f() { «yield /* why */ from» $a; }', { yieldFrom: true }),
    {
      code: '<?php\nprint(1);\n«return»(2);\n',
      options: { afterReturn: true },
      fixed: '<?php\nprint(1);\nreturn (2);\n',
    },

    fixes(
      '«echo»"a"; «return»\n«new»  A();',
      'echo "a"; return new A();',
      {},
      {
        phpcs: ['Incorrect', 'IncorrectSingle', 'IncorrectSingle'].flatMap((code) =>
          ['Generic', 'Squiz'].map((standard) => `${standard}.WhiteSpace.LanguageConstructSpacing.${code}`),
        ),
      },
    ),
    fixes('«throw»  $a;', 'throw $a;', {}, { phpcs: ['Generic.WhiteSpace.LanguageConstructSpacing.IncorrectSingle'] }),
  ],
};
