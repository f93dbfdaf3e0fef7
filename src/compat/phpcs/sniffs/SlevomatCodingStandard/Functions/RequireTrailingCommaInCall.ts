import trailingComma from '../../../../../../rules/php/syntax/trailing-comma.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Functions.RequireTrailingCommaInCall', {
  properties: { enable: property.boolean(true) },
  uses: ({ enable }) => [
    use(trailingComma, { arguments: enable, afterHeredoc: true, multiLine: 'closer-below' }, [
      { id: 'missingComma', when: { list: 'arguments', layout: 'closer-below' }, code: 'MissingTrailingComma' },
    ]),
  ],
});
