import emptyStatement from '../../../../../../rules/php/syntax/empty-statement.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.PHP.UselessSemicolon', {
  uses: () => [use(emptyStatement, {}, [{ id: 'extraSemicolon', code: 'UselessSemicolon' }])],
});
