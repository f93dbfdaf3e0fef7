import propertySeparation from '../../../../../../rules/php/layout/property-separation.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Squiz.WhiteSpace.MemberVarSpacing', {
  properties: { spacing: property.integer(1), spacingBeforeFirst: property.integer(1) },
  uses: ({ spacing, spacingBeforeFirst }) => [
    use(propertySeparation, { between: spacing, beforeFirst: spacingBeforeFirst }, [
      { id: 'above', when: { isFirst: false }, code: 'Incorrect' },
      { id: 'above', when: { isFirst: true }, code: 'FirstIncorrect' },
      { id: 'detached', code: 'AfterComment' },
    ]),
  ],
});
