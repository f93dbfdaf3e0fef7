export default {
  valid: ['<?php class ATest extends TestCase {\n    /** @testdox Adds */\n    public function testA() {}\n}\n'],
  invalid: [
    {
      code: '<?php class ATest extends TestCase {\n    /**\n     * @test\n     */\n    public function adds() {}\n}\n',
      fixed: '<?php class ATest extends TestCase {\n    /**\n     *\n     */\n    public function testAdds() {}\n}\n',
      withoutFix: true,
    },
    {
      options: { style: 'annotation' },
      code: '<?php class ATest extends TestCase {\n    public function testAdds() {}\n}\n',
      fixed: '<?php class ATest extends TestCase {\n    /**\n     * @test\n     */\n    public function adds() {}\n}\n',
      withoutFix: true,
    },
  ],
};
