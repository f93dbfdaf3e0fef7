import strictArgument from '../../../../rules/php/correctness/strict-argument.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('strict_param', {
  uses: () => [use(strictArgument, { onlyTrue: false }, [{ id: 'missing' }])],
});
