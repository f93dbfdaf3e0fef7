import trailingComma from '../../../../../../rules/php/syntax/trailing-comma.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Functions.RequireTrailingCommaInDeclaration', {
  properties: { enable: property.boolean(true) },
  uses: ({ enable }) => [
    use(trailingComma, { parameters: enable, afterHeredoc: true, multiLine: 'always' }, [
      {
        id: 'missingComma',
        when: { list: 'parameters', layout: ['closer-below', 'closer-beside'] },
        code: 'MissingTrailingComma',
      },
    ]),
  ],
});
