import needlessTags from '../../../../rules/php/docblocks/needless-tags.js';
import { defineFixer, use } from '../fixer.js';
import { sparesHeader } from '../header.js';

export default defineFixer('phpdoc_no_access', {
  uses: (_, others) => [use(needlessTags, { tags: ['access'] }, [{ id: 'needless', when: sparesHeader(others) }])],
});
