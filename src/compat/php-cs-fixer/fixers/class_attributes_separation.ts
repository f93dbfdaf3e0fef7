import memberSeparation from '../../../../rules/php/layout/member-separation.js';
import { defineFixer, use } from '../fixer.js';

const KINDS = ['const', 'property', 'method', 'trait_import', 'case'];
const SPACINGS = new Map<unknown, 'one' | 'none' | 'documented'>([
  ['one', 'one'],
  ['none', 'none'],
  ['only_if_meta', 'documented'],
]);

export default defineFixer('class_attributes_separation', {
  supports: ({ elements }) =>
    Object.entries(elements).every(([kind, spacing]) => KINDS.includes(kind) && SPACINGS.has(spacing)),
  uses({ elements }) {
    const given = new Map(Object.entries(elements));
    const [constants, properties, methods, traits, cases] = KINDS.map((kind) => SPACINGS.get(given.get(kind)) ?? 'any');
    return [
      use(memberSeparation, { constants, properties, methods, traits, cases }, [
        { id: 'missing' },
        { id: 'sharedLine' },
        { id: 'tooMany' },
      ]),
    ];
  },
});
