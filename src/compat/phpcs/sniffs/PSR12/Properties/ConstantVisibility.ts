import visibility from '../../../../../../rules/php/syntax/visibility.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR12.Properties.ConstantVisibility', {
  warnings: true,
  uses: () => [use(visibility, {}, [{ id: 'missingVisibility', when: { member: 'constant' }, code: 'NotFound' }])],
});
