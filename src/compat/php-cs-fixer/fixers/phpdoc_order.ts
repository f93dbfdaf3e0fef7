import docblockTagOrder from '../../../../rules/php/docblocks/docblock-tag-order.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('phpdoc_order', {
  uses({ order }) {
    const variantsOf = (tag: string): string[] =>
      [`phpstan-${tag}`, `psalm-${tag}`].filter((each) => !order.includes(each));
    return [use(docblockTagOrder, { order: order.flatMap((tag) => [tag, ...variantsOf(tag)]) }, [{ id: 'tooEarly' }])];
  },
});
