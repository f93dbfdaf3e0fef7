import docblockColumns from '../../../../rules/php/docblocks/docblock-columns.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('phpdoc_align', {
  supports: ({ align, spacing }) =>
    Object.values(typeof spacing === 'number' ? [spacing] : spacing).every(
      (each) => each === 1 || (align === 'left' && Number.isInteger(each) && Number(each) > 0 && Number(each) <= 100),
    ),
  uses({ align, tags, spacing }) {
    const { _default = 1, ...spacingByTag } = (typeof spacing === 'number' ? { _default: spacing } : spacing) as Record<
      string,
      number
    >;
    return [use(docblockColumns, { align, tags, spacing: _default, spacingByTag }, [{ id: 'misaligned' }])];
  },
});
