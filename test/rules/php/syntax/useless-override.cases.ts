import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'class A { function f($a, $b) { parent::f($b, $a); } function g() { parent::h(); } function i($a) { parent::i(); } }',
    ),
    passes('class A { function f() { parent::f(); g(); } }'),
    passes(
      'class A { function __construct(private $a) { parent::__construct($a); } }',
      {},
      { unlikePhpcs: 'Removing the constructor would remove the promoted property.' },
    ),
  ],
  invalid: [
    reports(
      'class A { function «f»(int $a, &$b) { return PARENT::f($a, $b); } function «g»() { /* c */ parent::g(); } }',
    ),
    reports('class A extends B { function «add»($a) { return parent::ADD(($a)); } }'),
  ],
};
