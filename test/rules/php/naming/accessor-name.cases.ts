import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'class A { function isOpen() { return $this->a; } function size() { return $this->a + 1; } function __construct($a) { $this->a = $a; } function add($a) { $this->a[] = $a; } }',
    ),
    passes('class A implements B { function name() { return $this->name; } }'),
  ],
  invalid: [
    reports('class A { function «setup»($a) { $this->a = $a; } function «settings»($a) { $this->a = $a; } }'),
    reports(
      'class A { function «issuer»() { return $this->a; } static function «all»() { return self::$b; } function «put»($a) { $this->a = $a; return $this; } }',
      {},
      { messages: ['`get`', '`get`', '`set`'] },
    ),
  ],
};
