import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'class Crate { function __construct() {} function crate() {} }',
      {},
      { unlikePhpcs: 'It takes this method for a constructor, which PHP does not.' },
    ),
    passes(
      'interface Pack { function pack(); }',
      {},
      { unlikePhpcs: 'It takes this method for a constructor, which PHP does not.' },
    ),
    passes(
      'namespace Shop; class Box { function box() {} }',
      {},
      { unlikePhpcs: 'It takes this method for a constructor, which PHP does not.' },
    ),

    passes('class Box extends Base { function Box() { parent::Base(); } }', { allowClassName: true }),
  ],
  invalid: [
    reports(
      'class Box extends Base { function «Box»() { parent::«Base»(); } }',
      {},
      {
        phpcs: [
          'Generic.NamingConventions.ConstructorName.OldStyle',
          'Generic.NamingConventions.ConstructorName.OldStyleCall',
        ],
      },
    ),
    reports('class Gift_box { function «gift_Box»() {} }', { allowClassName: true }),
    reports('class A extends B { function __construct() { self::«B»(); C::B(); } }'),
  ],
};
