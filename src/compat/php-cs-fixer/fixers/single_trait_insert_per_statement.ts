import traitUse from '../../../../rules/php/layout/trait-use.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('single_trait_insert_per_statement', {
  uses: () => [use(traitUse, {}, [{ id: 'severalTraits' }])],
});
