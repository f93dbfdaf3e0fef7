import silencedDeprecation from '../../../../rules/php/restrictions/silenced-deprecation.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('error_suppression', {
  supports: ({ noise_remaining_usages }) => !noise_remaining_usages,
  uses: ({ mute_deprecation_error }) => [
    use(silencedDeprecation, {}, mute_deprecation_error ? [{ id: 'notSilenced' }] : []),
  ],
});
