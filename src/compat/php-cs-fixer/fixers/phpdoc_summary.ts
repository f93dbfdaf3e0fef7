import summaryPunctuation from '../../../../rules/php/docblocks/summary-punctuation.js';
import { defineFixer, use } from '../fixer.js';
import { sparesHeader } from '../header.js';

export default defineFixer('phpdoc_summary', {
  uses: (_, others) => [use(summaryPunctuation, {}, [{ id: 'unfinished', when: sparesHeader(others) }])],
});
