import docblockHeaderGap from '../../../../../../rules/php/docblocks/docblock-header-gap.js';
import { requireDocblock, useTagList } from '../../../families/docblocks.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Commenting.ClassComment', {
  warnings: ['TagNotAllowed'],
  uses: () => [
    requireDocblock('classes', (subject) => subject === 'class'),
    use(docblockHeaderGap, { kinds: ['classes'] }, [
      { id: 'classApart', when: { keyword: 'class' }, code: 'SpacingAfter' },
    ]),
    useTagList({ kinds: ['classes'], allowOthers: false }, [
      { id: 'notAllowed', when: { subject: 'class' }, code: 'TagNotAllowed' },
    ]),
  ],
});
