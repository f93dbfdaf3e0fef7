import fileDocblock from '../../../../../../rules/php/docblocks/file-docblock.js';
import { PEAR_FILE, PEAR_TAG_CODES, usePearTags } from '../../../families/pear-tags.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PEAR.Commenting.FileComment', {
  ...PEAR_TAG_CODES,
  warnings: [...PEAR_TAG_CODES.warnings, 'MissingVersion'],
  uses: () => [
    use(fileDocblock, { ...PEAR_FILE, mention: 'PHP version' }, [
      { id: 'missing', when: { hasComment: false }, code: 'Missing' },
      { id: 'missing', when: { hasComment: true }, code: 'WrongStyle' },
      { id: 'noMention', code: 'MissingVersion' },
    ]),
    usePearTags('files', { pattern: '(CVS|SVN|GIT|HG):', example: 'GIT: <id>' }),
  ],
});
