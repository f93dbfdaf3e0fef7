import trailingComma from '../../../../../../rules/php/syntax/trailing-comma.js';
import { isSlevomatCall } from '../../../families/slevomat.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Functions.DisallowTrailingCommaInCall', {
  properties: { onlySingleLine: property.boolean(false) },
  uses: ({ onlySingleLine }) => [
    use(
      trailingComma,
      {
        arguments: true,
        issetAndUnset: true,
        singleLine: true,
        requireOnOneLine: false,
        multiLine: onlySingleLine ? 'closer-below' : 'never',
      },
      [
        { id: 'commaOnOneLine', when: isSlevomatCall, code: 'DisallowedTrailingComma' },
        { id: 'unwantedComma', when: isSlevomatCall, code: 'DisallowedTrailingComma' },
      ],
    ),
  ],
});
