import openTags from '../../../../rules/php/syntax/open-tags.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('full_opening_tag', {
  uses: () => [use(openTags, {}, [{ id: 'shortTag', when: { spaceFollows: true } }, { id: 'upperCaseTag' }])],
});
