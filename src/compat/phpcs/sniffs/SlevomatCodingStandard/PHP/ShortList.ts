import listSyntax from '../../../../../../rules/php/syntax/list-syntax.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.PHP.ShortList', {
  uses: () => [use(listSyntax, { syntax: 'short' }, [{ id: 'longSyntax', code: 'LongListUsed' }])],
});
