import { loud, quiet } from '../../../support/php-cases.js';

const options = { required: { functions: ['since', 'api'] }, someTag: ['classes'], forbidden: ['package'] };

export default {
  valid: [quiet('/** @since 1\n@api */ function f() {} function g() {} /** @api */ class A {} // @package', options)],
  invalid: [
    loud('/** Weighs, see @since. */ function «f»() {} /** Box */ class «A» {} /** «@package» Shop */', options, {
      messages: ['`@since` and `@api`', 'a tag', 'Remove'],
    }),
  ],
};
