import needlessNullDefault from '../../../../rules/php/syntax/needless-null-default.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_null_property_initialization', {
  uses: () => [use(needlessNullDefault, {}, [{ id: 'nullDefault' }])],
});
