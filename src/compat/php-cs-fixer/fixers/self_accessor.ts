import selfReference from '../../../../rules/php/syntax/self-reference.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('self_accessor', {
  uses: () => [use(selfReference, { everywhere: true }, [{ id: 'ownNameAnywhere' }])],
});
