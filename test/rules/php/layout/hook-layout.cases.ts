import { reports } from '../../../support/php-cases.js';

export default {
  valid: [
    '<?php\nclass A {\n    public int $a { get => 1; }\n    public int $b = 1 {\n        get => 1;\n\n        set(int $v) {\n        }\n    }\n}',
  ],
  invalid: [
    {
      code: '<?php\ninterface A {\n    public int $b\n    «{»\n        «get» «;»\n    «}»\n}',
      fixed: '<?php\ninterface A {\n    public int $b { get; }\n}',
    },
    {
      code: '<?php\nclass A {\n    public int $b { «get»  «=>» 1; «set»«{»} «}»\n}',
      fixed: '<?php\nclass A {\n    public int $b {\n        get => 1;\n        set {}\n    }\n}',
    },
    reports('interface A { public int $b { «set»; get; } }'),
    reports('class A { function __construct(public int $b «{» set {} }) {} }'),
  ],
};
