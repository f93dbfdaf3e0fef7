import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('class A { public $a { /** A */ get => 1; } } enum B { /** C */ case C; }'),
    passes('f(); /** @var A $a */ if ($a) {} /** @todo */ g();', { allowTags: ['todo'] }),
  ],
  invalid: [
    fixes('f(); «/**» Done. */ return $a;', 'f(); /* Done. */ return $a;'),
    reports('f(); «/**» @var A $a */ return $a;'),
    reports('f(); «/**»\n * Old.\n * @psalm-suppress Foo\n */ g();'),
    reports('f(); «/**» @OA\\Get(path="/") */ g();'),
  ],
};
