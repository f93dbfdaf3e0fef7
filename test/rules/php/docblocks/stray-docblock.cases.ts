import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('class A { public $a { /** A */ get => 1; } } enum B { /** C */ case C; }'),
    passes('f(); /** @var A $a */ if ($a) {} /** @todo */ g();', { allowTags: ['todo'] }),
  ],
  invalid: [fixes('f(); «/**» @var A $a */ return $a;', 'f(); /* @var A $a */ return $a;')],
};
