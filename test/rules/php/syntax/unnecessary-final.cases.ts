import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('class A { final function f() {} } final class B { function f() {} }'),
    passes(
      'final class B { function f() { new class { final function g() {} }; } }',
      {},
      { unlikePhpcs: 'It takes the method of the inner class for one of the final class.' },
    ),
  ],
  invalid: [
    reports('class A { «final» private function f() {} } enum B { «final» function f() {} }', {
      privateMethods: true,
      enums: true,
    }),

    reports('final class A { use T;\n«final» const B = 1;\npublic «final» function f() {} }'),
    reports('final readonly class A { «final» function f() {} }'),
  ],
};
