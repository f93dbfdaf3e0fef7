import { reports, fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('function f(): ?int {} $a ? fn (): int => 1 : function () use ($b): int {};')],
  invalid: [
    fixes('function f() «:»«int» {}', 'function f(): int {}'),
    fixes('$f = function () use ($a)\n«:»\n«?»A {};', '$f = function () use ($a): ?A {};'),
    reports('function f() // why\n«:» int {}'),
  ],
};
