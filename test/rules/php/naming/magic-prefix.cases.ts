import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('function __autoload() {} class A { function __TOSTRING() {} function _one() {} function ___three() {} }'),
    passes(
      'function __() {}',
      {},
      { unlikePhpcs: 'The usual function for translations has no letters to put in camelCase.' },
    ),
  ],
  invalid: [
    { code: '<?php function «__print»() {}', fixed: null, messages: ['another name'] },
    reports(
      'function «__t»() {} class A { function «__init»() {} }',
      {},
      {
        phpcs: [
          'Generic.NamingConventions.CamelCapsFunctionName.FunctionDoubleUnderscore',
          'WordPress.NamingConventions.ValidFunctionName.FunctionDoubleUnderscore',
          'Generic.NamingConventions.CamelCapsFunctionName.MethodDoubleUnderscore',
          'WordPress.NamingConventions.ValidFunctionName.MethodDoubleUnderscore',
        ],
      },
    ),
  ],
};
