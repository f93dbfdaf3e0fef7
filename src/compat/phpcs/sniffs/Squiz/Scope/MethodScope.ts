import visibility from '../../../../../../rules/php/syntax/visibility.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Scope.MethodScope', {
  uses: () => [use(visibility, {}, [{ id: 'missingVisibility', when: { member: 'method' }, code: 'Missing' }])],
});
