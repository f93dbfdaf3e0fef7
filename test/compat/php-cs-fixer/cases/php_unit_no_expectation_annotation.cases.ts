export default {
  valid: [
    '<?php class ATest extends TestCase {\n    /** @expectedExceptionCode 1 */\n    public function testA() {}\n}\n',
  ],
  invalid: [
    {
      code: '<?php class ATest extends TestCase {\n    /**\n     * @expectedException E\n     */\n    public function testA()\n    {\n        a();\n    }\n}\n',
      fixed:
        '<?php class ATest extends TestCase {\n    /**\n     */\n    public function testA()\n    {\n        $this->setExpectedException(\\E::class);\n\n        a();\n    }\n}\n',
      withoutFix: true,
    },
  ],
};
