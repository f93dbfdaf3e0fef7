import constructorName from '../../../../rules/php/compatibility/constructor-name.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_php4_constructor', {
  uses: () => [use(constructorName, { allowClassName: false }, [{ id: 'namedAfterClass' }])],
});
