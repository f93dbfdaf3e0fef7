import uselessOverride from '../../../../../../rules/php/syntax/useless-override.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.CodeAnalysis.UselessOverridingMethod', {
  warnings: true,
  uses: () => [use(uselessOverride, {}, [{ id: 'onlyCallsParent', code: 'Found' }])],
});
