import finalNewline from '../../../../../../rules/php/layout/final-newline.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.Files.EndFileNewline', {
  uses: () => [
    use(finalNewline, {}, [
      { id: 'missing', code: 'NotFound' },
      { id: 'blankLines', when: { endsWithBreak: false }, code: 'NotFound' },
    ]),
  ],
});
