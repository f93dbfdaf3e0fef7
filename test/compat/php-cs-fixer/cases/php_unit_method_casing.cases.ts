export default {
  valid: ['<?php\nclass A extends B { function test_a() {} }\n'],
  invalid: [
    {
      code: '<?php\nclass ATest extends B { function test_a() {} }\n',
      withoutFix: true,
      fixed: '<?php\nclass ATest extends B { function testA() {} }\n',
    },
    {
      options: { case: 'snake_case' },
      code: '<?php\nclass ATest extends B { /** @test */ function itWorks() {} }\n',
      withoutFix: true,
      fixed: '<?php\nclass ATest extends B { /** @test */ function it_works() {} }\n',
    },
  ],
};
