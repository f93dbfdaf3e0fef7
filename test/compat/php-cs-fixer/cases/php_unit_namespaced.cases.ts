export default {
  valid: [{ options: { target: '5.7' }, code: '<?php new PHPUnit_Framework_Error();' }],
  invalid: [
    {
      code: '<?php class A extends \\PHPUnit_Framework_TestCase {}',
      fixed: '<?php class A extends \\PHPUnit\\Framework\\TestCase {}',
      withoutFix: true,
    },
  ],
};
