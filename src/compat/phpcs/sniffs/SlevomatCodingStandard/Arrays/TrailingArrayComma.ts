import trailingComma from '../../../../../../rules/php/syntax/trailing-comma.js';
import { Token } from '../../../../../php/token-kinds.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Arrays.TrailingArrayComma', {
  properties: { enableAfterHeredoc: property.boolean(true) },
  uses: ({ enableAfterHeredoc }) => [
    use(trailingComma, { arrays: true, afterHeredoc: enableAfterHeredoc, multiLine: 'closer-below' }, [
      {
        id: 'missingComma',
        when: ({ list, layout, follows }) => list === 'arrays' && layout === 'closer-below' && follows !== Token.List,
        code: 'MissingTrailingComma',
      },
    ]),
  ],
});
