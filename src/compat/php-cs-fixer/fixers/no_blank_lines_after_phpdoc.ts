import docblockAttachment from '../../../../rules/php/docblocks/docblock-attachment.js';
import { defineFixer, use } from '../fixer.js';
import { sparesHeader } from '../header.js';

export default defineFixer('no_blank_lines_after_phpdoc', {
  uses: (_, others) => [use(docblockAttachment, {}, [{ id: 'blankLine', when: sparesHeader(others) }])],
});
