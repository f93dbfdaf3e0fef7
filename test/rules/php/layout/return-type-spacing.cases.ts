import { reports, fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('function f(): ?int {} $a ? fn (): int => 1 : function () use ($b): int {};')],
  invalid: [
    fixes(
      'function f():  «int» {}\nfunction g():«?»A {}\nfunction h():  «?»A {}',
      'function f(): int {}\nfunction g(): ?A {}\nfunction h(): ?A {}',
    ),
    fixes('function f() «:»«int» {}', 'function f(): int {}'),
    fixes(
      '$f = function () use ($a)\n«:»\n«?»A {};',
      '$f = function () use ($a): ?A {};',
      {},
      {
        unlikePhpcs: {
          'SlevomatCodingStandard.TypeHints.ReturnTypeHintSpacing':
            'It reports a misplaced colon on the line of the type.',
        },
      },
    ),
    reports('function f() // why\n«:» int {}'),
  ],
};
