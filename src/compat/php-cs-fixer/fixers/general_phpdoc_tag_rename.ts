import tagAliases from '../../../../rules/php/docblocks/tag-aliases.js';
import { defineFixer, use } from '../fixer.js';
import { sparesHeader } from '../header.js';

export default defineFixer('general_phpdoc_tag_rename', {
  supports: ({ replacements }) => Object.values(replacements).every((tag) => typeof tag === 'string'),
  uses({ replacements, case_sensitive, fix_annotation, fix_inline }, others) {
    const tags = { ...replacements } as Record<string, string>;
    const isFree = sparesHeader(others);
    return [
      use(tagAliases, { tags, matchCase: case_sensitive }, [
        {
          id: 'alias',
          when: (facts) =>
            (facts.isInline ? fix_inline : fix_annotation) &&
            Object.values(tags).includes(facts.wanted) &&
            isFree(facts),
        },
      ]),
    ];
  },
});
