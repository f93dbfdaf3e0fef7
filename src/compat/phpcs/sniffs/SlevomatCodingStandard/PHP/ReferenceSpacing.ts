import unarySpacing from '../../../../../../rules/php/layout/unary-spacing.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.PHP.ReferenceSpacing', {
  properties: { spacesCountAfterReference: property.integer(0, { supports: (spaces) => spaces === 0 }) },
  uses: () => [
    use(unarySpacing, { references: true }, [
      { id: 'afterReference', when: { token: '&' }, code: 'IncorrectSpacesAfterReference' },
    ]),
  ],
});
