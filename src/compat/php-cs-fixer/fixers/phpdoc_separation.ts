import docblockTagGroups from '../../../../rules/php/docblocks/docblock-tag-groups.js';
import { defineFixer, type Others, use } from '../fixer.js';

/** The tags that other fixers remove or make inline. The empty lines are settled once they are gone. */
function vanishingTags(others: Others): string[] {
  const forms = Object.entries(others.optionsOf('phpdoc_tag_type')?.tags ?? {});
  return [
    ...forms.filter(([, form]) => form === 'inline').flatMap(([name]) => [name, name.toLowerCase()]),
    ...(others.optionsOf('phpdoc_no_access') ? ['access'] : []),
    ...(others.optionsOf('phpdoc_no_package') ? ['package', 'subpackage'] : []),
  ];
}

export default defineFixer('phpdoc_separation', {
  supports: ({ groups }) =>
    Object.values(groups).every((group) => Array.isArray(group) && group.every((name) => typeof name === 'string')),
  uses: ({ groups, skip_unlisted_annotations }, others) => [
    use(
      docblockTagGroups,
      {
        groups: Object.values(groups) as string[][],
        skipUnlisted: skip_unlisted_annotations,
        exceptWith: vanishingTags(others),
      },
      [{ id: 'afterText' }, { id: 'groupsApart' }, { id: 'groupSplit' }],
    ),
  ],
});
