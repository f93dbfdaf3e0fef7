import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('class Box { function __construct() {} function box() {} } interface Pack { function pack(); }'),
    quiet('namespace Shop; class Box { function box() {} }'),
    quiet('class Box extends Base { function Box() { parent::Base(); } }', { allowClassName: true }),
  ],
  invalid: [
    loud(
      'class Box extends Base { function «Box»() { parent::«Base»(); } }',
      {},
      {
        phpcs: [
          'Generic.NamingConventions.ConstructorName.OldStyle',
          'Generic.NamingConventions.ConstructorName.OldStyleCall',
        ],
      },
    ),
    loud('class Gift_box { function «gift_Box»() {} }', { allowClassName: true }),
  ],
};
