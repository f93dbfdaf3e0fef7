import { reports, passes } from '../../../support/php-cases.js';

const options = { required: { functions: ['since', 'api'] }, someTag: ['classes'], forbidden: ['package'] };

export default {
  valid: [passes('/** @since 1\n@api */ function f() {} function g() {} /** @api */ class A {} // @package', options)],
  invalid: [
    reports('/** Weighs, see @since. */ function «f»() {} /** Box */ class «A» {} /** «@package» Shop */', options, {
      messages: ['`@since` and `@api`', 'a tag', 'Remove'],
    }),
  ],
};
