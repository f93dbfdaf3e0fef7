import colonSpacing from '../../../../../../rules/php/layout/colon-spacing.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Classes.BackedEnumTypeSpacing', {
  properties: {
    spacesCountBeforeColon: property.integer(0, { supports: (spaces) => spaces === 0 }),
    spacesCountBeforeType: property.integer(1, { supports: (spaces) => spaces === 1 }),
  },
  uses: () => [
    use(colonSpacing, {}, [
      { id: 'beforeColon', when: { isEnum: true }, code: 'IncorrectSpacesBeforeColon' },
      { id: 'afterColon', when: { isEnum: true }, code: 'IncorrectSpacesBeforeType' },
    ]),
  ],
});
