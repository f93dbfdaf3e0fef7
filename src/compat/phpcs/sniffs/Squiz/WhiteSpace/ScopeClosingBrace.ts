import closingBrace from '../../../../../../rules/php/layout/closing-brace.js';
import switchCase from '../../../../../../rules/php/layout/switch-case.js';
import { indentUse } from '../../../families/indent.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.WhiteSpace.ScopeClosingBrace', {
  uses: () => [
    use(closingBrace, {}, [{ id: 'codeBefore', code: 'ContentBefore' }]),
    // The sniff takes the jump for the closer of a case, unless the case has braces.
    use(switchCase, {}, [
      { id: 'codeBeforeJump', when: { followsTag: false, isInBracedCase: false }, code: 'ContentBefore' },
    ]),
    indentUse({ Indent: ({ part }) => part === 'closingBrace' }),
  ],
});
