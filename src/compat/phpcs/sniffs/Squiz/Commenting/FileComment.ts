import fileDocblock from '../../../../../../rules/php/docblocks/file-docblock.js';
import { codePerTag, useTagList } from '../../../families/docblocks.js';
import { defineSniff, use } from '../../../sniff.js';

const PLACE = { allowPreamble: false, includesTakeDocblock: true };
const TAGS = ['package', 'subpackage', 'author', 'copyright'];

/** The sniff knows only its makers. Other standards turn these two codes off. */
const forms = {
  author: { pattern: '^Squiz Pty Ltd <products@squiz\\.net>$', example: 'Squiz Pty Ltd <products@squiz.net>' },
  copyright: {
    pattern: '^\\d{4}(-\\d{4})? Squiz Pty Ltd \\(ABN 77 084 670 600\\)$',
    example: '<year> Squiz Pty Ltd (ABN 77 084 670 600)',
  },
};

export default defineSniff('Squiz.Commenting.FileComment', {
  uses: () => [
    use(fileDocblock, { ...PLACE, spacing: true }, [
      { id: 'missing', code: 'Missing' },
      { id: 'plainComment', code: 'WrongStyle' },
      { id: 'blankLineBefore', code: 'SpacingAfterOpen' },
      { id: 'blankLinesAfter', code: 'SpacingAfterComment' },
    ]),
    useTagList({ ...PLACE, kinds: ['files'], required: TAGS, single: TAGS, withValue: TAGS, leading: TAGS, forms }, [
      ...codePerTag('missing', TAGS, 'Missing*Tag'),
      ...codePerTag('repeated', TAGS, 'Duplicate*Tag'),
      ...codePerTag('empty', TAGS, 'Empty*Tag'),
      ...codePerTag('misplaced', TAGS, '*TagOrder'),
      { id: 'wrongValue', when: { tag: 'author' }, code: 'IncorrectAuthor' },
      { id: 'wrongValue', when: { tag: 'copyright' }, code: 'IncorrectCopyright' },
    ]),
  ],
});
