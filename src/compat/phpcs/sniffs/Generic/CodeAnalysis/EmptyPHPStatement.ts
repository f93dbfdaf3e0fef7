import emptyStatement from '../../../../../../rules/php/syntax/empty-statement.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.CodeAnalysis.EmptyPHPStatement', {
  warnings: true,
  uses: () => [
    use(emptyStatement, {}, [
      { id: 'extraSemicolon', code: 'SemicolonWithoutCodeDetected' },
      { id: 'emptyTags', code: 'EmptyPHPOpenCloseTagsDetected' },
    ]),
  ],
});
