import attributeSpacing from '../../../../rules/php/layout/attribute-spacing.js';
import { defineFixer, use } from '../fixer.js';
import { isApartFromComments } from '../spacing.js';

export default defineFixer('attribute_block_no_spaces', {
  uses: () => [use(attributeSpacing, {}, [{ id: 'insideBrackets', when: isApartFromComments }])],
});
