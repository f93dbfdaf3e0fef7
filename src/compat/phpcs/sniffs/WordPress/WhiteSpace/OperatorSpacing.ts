import { operatorUse } from '../../../families/operators.js';
import { defineSniff, property } from '../../../sniff.js';

export default defineSniff('WordPress.WhiteSpace.OperatorSpacing', {
  properties: { ignoreNewlines: property.boolean(true), ignoreSpacingBeforeAssignments: property.boolean(true) },
  uses: (properties) => [operatorUse(properties, { logical: true })],
});
