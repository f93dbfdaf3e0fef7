import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('function f() {} class A {} while (f()); if ($a) { /* later */ } if ($b): ?>text<?php endif;')],
  invalid: [
    loud(
      '«if» ($a) {} «ELSEIF» ($b) { /* c */ } else «if» ($c) {} «else» {}',
      { allowComment: false },
      {
        phpcs: ['If', 'Elseif', 'If', 'Else'].map((name) => `Generic.CodeAnalysis.EmptyStatement.Detected${name}`),
      },
    ),
    loud('«foreach» ($a as $b): endforeach; «switch» ($a) {} «try» {} «catch» (A) {} «finally» {} «match» ($a) {};'),
  ],
};
