import docblockTagPeriod from '../../../../rules/php/docblocks/docblock-tag-period.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('phpdoc_annotation_without_dot', {
  uses: () => [
    use(docblockTagPeriod, { tags: ['deprecated', 'internal', 'param', 'return', 'throws', 'var'] }, [
      { id: 'period' },
    ]),
  ],
});
