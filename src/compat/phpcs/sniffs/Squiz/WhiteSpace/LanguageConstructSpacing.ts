import constructSpacing from '../../../../../../rules/php/layout/construct-spacing.js';
import { defineSniff, use } from '../../../sniff.js';

const KEYWORDS = /^(?:echo|print|return|new|(?:include|require)(?:_once)?)$/i;

export default defineSniff('Squiz.WhiteSpace.LanguageConstructSpacing', {
  uses: () => [
    use(constructSpacing, { afterReturn: false }, [
      {
        id: 'afterKeyword',
        when: ({ token, after }) => KEYWORDS.test(token) && after === 'nothing',
        code: 'Incorrect',
      },
      {
        id: 'afterKeyword',
        when: ({ token, after }) => KEYWORDS.test(token) && after !== 'nothing',
        code: 'IncorrectSingle',
      },
    ]),
  ],
});
