import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      'function __autoload() {} function __() {} class A { function __TOSTRING() {} function _one() {} function ___three() {} }',
    ),
  ],
  invalid: [
    { code: '<?php function «__print»() {}', fixed: null, messages: ['another name'] },
    loud(
      'function «__t»() {} class A { function «__init»() {} }',
      {},
      {
        phpcs: [
          'Generic.NamingConventions.CamelCapsFunctionName.FunctionDoubleUnderscore',
          'Generic.NamingConventions.CamelCapsFunctionName.MethodDoubleUnderscore',
        ],
      },
    ),
  ],
};
