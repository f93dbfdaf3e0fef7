import functionSeparation from '../../../../../../rules/php/layout/function-separation.js';
import type { Property } from '../../../property.js';
import { defineSniff, property, use } from '../../../sniff.js';

/** Until a ruleset sets it, it follows `spacing`. */
const AT_EDGE: Property<number | undefined> = { ...property.integer(2), default: undefined };

export default defineSniff('Squiz.WhiteSpace.FunctionSpacing', {
  properties: { spacing: property.integer(2), spacingBeforeFirst: AT_EDGE, spacingAfterLast: AT_EDGE },
  uses: ({ spacing, spacingBeforeFirst = spacing, spacingAfterLast = spacing }) => [
    use(functionSeparation, { between: spacing, beforeFirst: spacingBeforeFirst, afterLast: spacingAfterLast }, [
      { id: 'above', when: { isAtEdge: false }, code: 'Before' },
      { id: 'above', when: { isAtEdge: true }, code: 'BeforeFirst' },
      { id: 'below', when: { isAtEdge: false }, code: 'After' },
      { id: 'below', when: { isAtEdge: true }, code: 'AfterLast' },
    ]),
  ],
});
