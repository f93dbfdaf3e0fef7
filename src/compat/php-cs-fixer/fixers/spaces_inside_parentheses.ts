import parenthesisSpacing from '../../../../rules/php/layout/parenthesis-spacing.js';
import type { NodeKind } from '../../../php/nodes.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('spaces_inside_parentheses', {
  uses({ space }) {
    const when = ({ owner }: { owner: NodeKind }): boolean =>
      owner !== 'intersectionType' && (space === 'single' || owner !== 'array');
    return [
      use(parenthesisSpacing, { spaces: space === 'single' ? 1 : 0 }, [
        { id: 'afterOpener', when },
        { id: 'beforeCloser', when },
      ]),
    ];
  },
});
