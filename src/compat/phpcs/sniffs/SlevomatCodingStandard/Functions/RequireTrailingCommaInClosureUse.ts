import trailingComma from '../../../../../../rules/php/syntax/trailing-comma.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Functions.RequireTrailingCommaInClosureUse', {
  properties: { enable: property.boolean(true) },
  uses: ({ enable }) => [
    use(trailingComma, { closureUses: enable, multiLine: 'always' }, [
      {
        id: 'missingComma',
        when: { list: 'closureUses', layout: ['closer-below', 'closer-beside'] },
        code: 'MissingTrailingComma',
      },
    ]),
  ],
});
