import fopenMode from '../../../../rules/php/syntax/fopen-mode.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('fopen_flags', {
  uses: ({ b_mode }) => [
    use(fopenMode, { binary: b_mode ? 'always' : 'never' }, [{ id: 'textFlag' }, { id: 'binaryFlag' }]),
  ],
});
