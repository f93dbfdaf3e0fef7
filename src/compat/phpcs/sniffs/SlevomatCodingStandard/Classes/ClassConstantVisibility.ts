import visibility from '../../../../../../rules/php/syntax/visibility.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Classes.ClassConstantVisibility', {
  properties: { fixable: property.boolean(false, { samples: [] }) },
  uses: () => [
    use(visibility, {}, [{ id: 'missingVisibility', when: { member: 'constant' }, code: 'MissingConstantVisibility' }]),
  ],
});
