import tagAliases from '../../../../rules/php/docblocks/tag-aliases.js';
import { defineFixer, use } from '../fixer.js';
import { sparesHeader } from '../header.js';

export default defineFixer('phpdoc_no_alias_tag', {
  supports: ({ replacements }) => Object.values(replacements).every((tag) => typeof tag === 'string'),
  uses({ replacements }, others) {
    const tags = { ...replacements } as Record<string, string>;
    const isFree = sparesHeader(others);
    return [
      use(tagAliases, { tags, matchCase: true }, [
        { id: 'alias', when: (facts) => !facts.isInline && Object.hasOwn(tags, facts.tag) && isFree(facts) },
      ]),
    ];
  },
});
