import { requireDocblock } from '../../../families/docblocks.js';
import { PEAR_TAG_CODES, usePearTags } from '../../../families/pear-tags.js';
import { defineSniff } from '../../../sniff.js';

export default defineSniff('PEAR.Commenting.ClassComment', {
  ...PEAR_TAG_CODES,
  uses: () => [
    requireDocblock('classes'),
    usePearTags('classes', { pattern: 'Release:', example: 'Release: <version>' }),
  ],
});
