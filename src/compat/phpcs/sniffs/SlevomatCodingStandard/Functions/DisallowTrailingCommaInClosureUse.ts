import trailingComma from '../../../../../../rules/php/syntax/trailing-comma.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Functions.DisallowTrailingCommaInClosureUse', {
  properties: { onlySingleLine: property.boolean(false) },
  uses: ({ onlySingleLine }) => [
    use(
      trailingComma,
      {
        closureUses: true,
        singleLine: true,
        requireOnOneLine: false,
        multiLine: onlySingleLine ? 'closer-below' : 'never',
      },
      [
        { id: 'commaOnOneLine', when: { list: 'closureUses' }, code: 'DisallowedTrailingComma' },
        { id: 'unwantedComma', when: { list: 'closureUses' }, code: 'DisallowedTrailingComma' },
      ],
    ),
  ],
});
