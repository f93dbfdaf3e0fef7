import oneStatementPerLine from '../../../../../../rules/php/layout/one-statement-per-line.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.Formatting.DisallowMultipleStatements', {
  uses: () => [
    use(oneStatementPerLine, { allowOneLineClosures: false }, [
      { id: 'sharedLine', when: { follows: 'semicolon' }, code: 'SameLine' },
      { id: 'extraSemicolon', code: 'SameLine' },
    ]),
  ],
});
