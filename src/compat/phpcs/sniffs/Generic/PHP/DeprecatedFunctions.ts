import deprecatedFunctions from '../../../../../../rules/php/compatibility/deprecated-functions.js';
import { NEWEST_PHP } from '../../../../../lint/rule-set.js';
import { defineSniff, use } from '../../../sniff.js';

/** The sniff knows only what the PHP that runs it deprecates. This is assumed, unless the project states a newer one. */
const USUAL_PHP = 802;

export default defineSniff('Generic.PHP.DeprecatedFunctions', {
  uses: () => [
    use(deprecatedFunctions, {}, [
      {
        id: 'deprecated',
        when: ({ since, oldestPhp }) => since <= USUAL_PHP || oldestPhp !== NEWEST_PHP,
        code: 'Deprecated',
      },
    ]),
  ],
});
