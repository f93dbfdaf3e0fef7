import forbiddenConstructs from '../../../../../../rules/php/restrictions/forbidden-constructs.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.ControlStructures.DisallowShortTernaryOperator', {
  properties: { fixable: property.boolean(true, { samples: [] }) },
  uses: () => [
    use(forbiddenConstructs, { shortTernary: true }, [{ id: 'shortTernary', code: 'DisallowedShortTernaryOperator' }]),
  ],
});
