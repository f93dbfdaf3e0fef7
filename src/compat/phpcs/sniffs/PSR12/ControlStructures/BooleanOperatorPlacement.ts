import booleanOperatorPlacement from '../../../../../../rules/php/layout/boolean-operator-placement.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('PSR12.ControlStructures.BooleanOperatorPlacement', {
  properties: { allowOnly: property.text('', { samples: ['first', 'last'] }) },
  uses: ({ allowOnly }) => [
    // The sniff knows only `&&` and `||`, and allows both sides under any other value of its property.
    use(booleanOperatorPlacement, { side: allowOnly === 'first' || allowOnly === 'last' ? allowOnly : 'either' }, [
      {
        id: 'wrongSide',
        when: { amongSymbols: true, structure: ['if', 'while', 'do', 'switch', 'match'] },
        code: 'FoundMixed',
      },
    ]),
  ],
});
