import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      'class A { function f($a, $b) { parent::f($b, $a); } function g() { parent::h(); } function i($a) { parent::i(); } }',
    ),
    quiet(
      'class A { function __construct(private $a) { parent::__construct($a); } function f() { parent::f(); g(); } }',
    ),
  ],
  invalid: [
    loud('class A { function «f»(int $a, &$b) { return PARENT::f($a, $b); } function «g»() { /* c */ parent::g(); } }'),
  ],
};
