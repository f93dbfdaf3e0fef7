import unsetProperty from '../../../../rules/php/correctness/unset-property.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_unset_on_property', {
  uses: () => [use(unsetProperty, {}, [{ id: 'unsetProperty' }])],
});
