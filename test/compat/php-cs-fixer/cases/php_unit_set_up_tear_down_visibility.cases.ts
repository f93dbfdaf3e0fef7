export default {
  valid: ['<?php\nclass ATest extends B { protected function setUp() {} }\n'],
  invalid: [
    {
      code: '<?php\nclass ATest extends B { public function tearDown() {} }\n',
      withoutFix: true,
      fixed: '<?php\nclass ATest extends B { protected function tearDown() {} }\n',
    },
  ],
};
