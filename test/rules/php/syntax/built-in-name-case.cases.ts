import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('namespace A; new exception(); $a->__GET;'), passes('use A\\Exception; new exception();')],
  invalid: [
    fixes('new «\\stdclass»(«__line__»);', 'new \\stdClass(__LINE__);'),
    reports('$a->«__tostring»(); «exception»::class;'),
    fixes(
      '«__dir__» . «__File__»;',
      '__DIR__ . __FILE__;',
      {},
      { phpcs: ['Lowercase', 'Mixedcase'].map((last) => `Universal.Constants.UppercaseMagicConstants.${last}`) },
    ),
  ],
};
