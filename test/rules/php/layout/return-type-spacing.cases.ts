import { loud, mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('function f(): ?int {} $a ? fn (): int => 1 : function () use ($b): int {};')],
  invalid: [
    mended('function f() «:»«int» {}', 'function f(): int {}'),
    mended('$f = function () use ($a)\n«:»\n«?»A {};', '$f = function () use ($a): ?A {};'),
    loud('function f() // why\n«:» int {}'),
  ],
};
