import docblockTagGroups from '../../../../rules/php/docblocks/docblock-tag-groups.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('phpdoc_separation', {
  supports: ({ groups }) =>
    Object.values(groups).every((group) => Array.isArray(group) && group.every((name) => typeof name === 'string')),
  uses: ({ groups, skip_unlisted_annotations }) => [
    use(docblockTagGroups, { groups: Object.values(groups) as string[][], skipUnlisted: skip_unlisted_annotations }, [
      { id: 'afterText' },
      { id: 'groupsApart' },
      { id: 'groupSplit' },
    ]),
  ],
});
