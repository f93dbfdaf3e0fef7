export default {
  valid: ['<?php\n/**\n * @covers A\n */\nclass A {}'],
  invalid: [
    {
      code: '<?php\n/**\n * @covers A\n * @uses \\B\n */\nclass ATest extends TestCase {\n/**\n * @covers ::f\n * @uses B::g\n */\nfunction f() {} }',
      fixed:
        '<?php\n/**\n * @covers \\A\n * @uses \\B\n */\nclass ATest extends TestCase {\n/**\n * @covers ::f\n * @uses \\B::g\n */\nfunction f() {} }',
    },
  ],
};
