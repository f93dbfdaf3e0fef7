import { operatorUse } from '../../../families/operators.js';
import { defineSniff, property } from '../../../sniff.js';

export default defineSniff('Squiz.WhiteSpace.OperatorSpacing', {
  properties: { ignoreNewlines: property.boolean(false), ignoreSpacingBeforeAssignments: property.boolean(true) },
  uses: (properties) => [operatorUse(properties, { logical: false })],
});
