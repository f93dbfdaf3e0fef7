import trailingComma from '../../../../../../rules/php/syntax/trailing-comma.js';
import { isSlevomatCall } from '../../../families/slevomat.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Functions.RequireTrailingCommaInCall', {
  properties: { enable: property.boolean(true) },
  uses: ({ enable }) => [
    use(trailingComma, { arguments: enable, issetAndUnset: enable, afterHeredoc: true, multiLine: 'closer-below' }, [
      {
        id: 'missingComma',
        when: (facts) => isSlevomatCall(facts) && facts.layout === 'closer-below',
        code: 'MissingTrailingComma',
      },
    ]),
  ],
});
