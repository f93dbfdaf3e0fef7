import strictTypes from '../../../../rules/php/correctness/strict-types.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('declare_strict_types', {
  uses: ({ strategy, preserve_existing_declaration: preserves }) => [
    use(strictTypes, { forbid: strategy === 'remove' }, [
      { id: 'missing', when: { isOneBlock: true } },
      { id: 'turnedOff', when: ({ isOneBlock }) => isOneBlock && strategy === 'enforce' && !preserves },
      { id: 'forbidden', when: { isOneBlock: true } },
    ]),
  ],
});
