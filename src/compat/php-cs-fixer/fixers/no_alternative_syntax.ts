import bracesRequired from '../../../../rules/php/syntax/braces-required.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_alternative_syntax', {
  uses: (options) => [
    use(bracesRequired, { colonForm: 'nowhere', inline: true }, [
      { id: 'colonForm', when: options.fix_non_monolithic_code ? {} : { isSingleIsland: true } },
    ]),
  ],
});
