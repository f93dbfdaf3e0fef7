import lineEndings from '../../../../rules/text/line-endings.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('line_ending', {
  uses: (_, { lineEnding }) => [
    use(lineEndings, { use: lineEnding === '\r\n' ? 'crlf' : 'lf' }, [
      { id: 'wholeFile', when: { inCode: true } },
      { id: 'oneLine' },
    ]),
  ],
});
