import typeSpacing from '../../../../rules/php/layout/type-spacing.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('compact_nullable_type_declaration', {
  uses: () => [use(typeSpacing, {}, [{ id: 'afterQuestionMark', when: { beforeComment: false } }])],
});
