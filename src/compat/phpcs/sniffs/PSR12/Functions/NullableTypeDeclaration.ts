import typeSpacing from '../../../../../../rules/php/layout/type-spacing.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR12.Functions.NullableTypeDeclaration', {
  uses: () => [
    use(typeSpacing, {}, [
      { id: 'afterQuestionMark', when: { beforeComment: false }, code: 'WhitespaceFound' },
      { id: 'afterQuestionMark', when: { beforeComment: true }, code: 'UnexpectedCharactersFound' },
    ]),
  ],
});
