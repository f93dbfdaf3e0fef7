import trailingComma from '../../../../../../rules/php/syntax/trailing-comma.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Functions.DisallowTrailingCommaInDeclaration', {
  properties: { onlySingleLine: property.boolean(false) },
  uses: ({ onlySingleLine }) => [
    use(
      trailingComma,
      {
        parameters: true,
        singleLine: true,
        requireOnOneLine: false,
        multiLine: onlySingleLine ? 'closer-below' : 'never',
      },
      [
        { id: 'commaOnOneLine', when: { list: 'parameters' }, code: 'DisallowedTrailingComma' },
        { id: 'unwantedComma', when: { list: 'parameters' }, code: 'DisallowedTrailingComma' },
      ],
    ),
  ],
});
