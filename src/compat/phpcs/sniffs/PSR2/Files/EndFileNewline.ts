import finalNewline from '../../../../../../rules/php/layout/final-newline.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR2.Files.EndFileNewline', {
  uses: () => [
    // The sniff skips a file with output after its first tag.
    use(finalNewline, {}, [
      { id: 'missing', when: { hasOutput: false }, code: 'NoneFound' },
      { id: 'blankLines', when: { hasOutput: false, endsWithBreak: false }, code: 'NoneFound' },
      { id: 'blankLines', when: { hasOutput: false, endsWithBreak: true }, code: 'TooMany' },
    ]),
  ],
});
