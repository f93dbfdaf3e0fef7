import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('/** @var Cart $a two  spaces */'),
    passes('/** @var $this $a */'),
    passes('/** @var int $a */\n$a = f();'),
  ],
  invalid: [
    reports('class A {\n/**\n * @var int «$a»\n * @var bool «$b»\n */\nprivate $a, $b;\n}'),
    fixes('«/**  @var  Cart\t$a*/»', '/** @var Cart $a */'),
    fixes('/** @var «$a» array<int, Cart> All */', '/** @var array<int, Cart> $a All */'),
    reports('/** @var «$a» The cart */'),
    fixes('class A {\n/** @var int «$a» Grams */\nprivate $a;\n}', 'class A {\n/** @var int Grams */\nprivate $a;\n}'),
    reports('class A {\n/** @var int twice «$b» at most */\nprivate $a;\n}'),
  ],
};
