import serializationMethods from '../../../../rules/php/compatibility/serialization-methods.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('modern_serialization_methods', {
  uses: () => [use(serializationMethods, {}, [{ id: 'oldMethod' }])],
});
