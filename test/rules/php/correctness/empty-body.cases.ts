import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('function f() {} class A {} while (f()); if ($a) { /* later */ } if ($b): ?>text<?php endif;')],
  invalid: [
    reports(
      '«if» ($a) {} «ELSEIF» ($b) { /* c */ } else «if» ($c) {} «else» {}',
      { allowComment: false },
      {
        phpcs: ['If', 'Elseif', 'If', 'Else'].map((name) => `Generic.CodeAnalysis.EmptyStatement.Detected${name}`),
      },
    ),
    reports('«foreach» ($a as $b): endforeach; «switch» ($a) {} «try» {} «catch» (A) {} «finally» {} «match» ($a) {};'),
    reports('«do» {} while ($a);\n«for» (;;) {}\n«while» ($a) {}'),
  ],
};
