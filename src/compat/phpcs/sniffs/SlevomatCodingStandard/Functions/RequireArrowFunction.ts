import preferArrowFunction from '../../../../../../rules/php/syntax/prefer-arrow-function.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Functions.RequireArrowFunction', {
  properties: { enable: property.boolean(true), allowNested: property.boolean(true, { supports: (allows) => allows }) },
  uses: ({ enable }) => [
    use(preferArrowFunction, {}, enable ? [{ id: 'longClosure', code: 'RequiredArrowFunction' }] : []),
  ],
});
