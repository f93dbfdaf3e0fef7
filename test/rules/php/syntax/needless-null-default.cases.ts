import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('class A { public ?int $a = null; }')],
  invalid: [fixes('class A { var $a = «null»; }', 'class A { var $a; }')],
};
