import elseif from '../../../../rules/php/syntax/elseif.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('elseif', {
  uses: () => [use(elseif, { spelling: 'elseif' }, [{ id: 'twoWords', when: { isColonForm: false } }])],
});
