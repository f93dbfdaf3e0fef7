import errorSuppression from '../../../../../../rules/php/restrictions/error-suppression.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Generic.PHP.NoSilencedErrors', {
  properties: { error: property.boolean(false) },
  warnings: ['Discouraged'],
  uses: ({ error }) => [
    use(errorSuppression, { allowedFunctions: [] }, [{ id: 'suppressed', code: error ? 'Forbidden' : 'Discouraged' }]),
  ],
  settingsFor: ({ asError }) => ({ error: String(asError) }),
});
