import emptyBody from '../../../../../../rules/php/correctness/empty-body.js';
import { defineSniff, use } from '../../../sniff.js';

const KEYWORDS = [
  'Catch',
  'Do',
  'Else',
  'Elseif',
  'Finally',
  'For',
  'Foreach',
  'If',
  'Match',
  'Switch',
  'Try',
  'While',
];

export default defineSniff('Generic.CodeAnalysis.EmptyStatement', {
  uses: () => [
    use(
      emptyBody,
      { allowComment: false },
      KEYWORDS.map((word) => ({ id: 'empty', when: { keyword: word.toLowerCase() }, code: `Detected${word}` })),
    ),
  ],
});
