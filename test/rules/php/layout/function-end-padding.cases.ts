import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('function a() {\n$f = function () {\n};\n\n}\nrun(function () {\n});\ninterface A { function a(); }')],
  invalid: [
    fixes('\nfunction a() {\n«}»\nfunction b() {«}»\n', '\nfunction a() {\n\n}\nfunction b() {\n\n}\n'),
    fixes('\nrun(function () {\n\n«}», function () {«}»);', '\nrun(function () {\n}, function () {\n});'),
  ],
};
