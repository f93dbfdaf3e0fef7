import openTagLine from '../../../../../../rules/php/layout/open-tag-line.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR12.Files.OpenTag', {
  uses: () => [
    use(openTagLine, {}, [
      { id: 'notAlone', code: 'NotAlone' },
      { id: 'notOneBlankLine', when: { sharesLine: true }, code: 'NotAlone' },
    ]),
  ],
});
