export default {
  valid: [
    '<?php class ATest extends TestCase {\n/** @dataProvider b */\npublic function testA() {}\npublic function b() {$this->c();}\n}',
  ],
  invalid: [
    {
      code: '<?php class ATest extends TestCase {\n/** @dataProvider b */\npublic function testA() {}\npublic function b() {}\n}',
      fixed:
        '<?php class ATest extends TestCase {\n/** @dataProvider b */\npublic function testA() {}\npublic static function b() {}\n}',
      withoutFix: true,
    },
    {
      options: { force: true },
      code: '<?php class ATest extends TestCase {\n/** @dataProvider b */\npublic function testA() {}\npublic function b() {$this->c();}\n}',
      fixed:
        '<?php class ATest extends TestCase {\n/** @dataProvider b */\npublic function testA() {}\npublic static function b() {$this->c();}\n}',
      withoutFix: true,
    },
  ],
};
