import newParentheses from '../../../../../../rules/php/syntax/new-parentheses.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.ControlStructures.NewWithoutParentheses', {
  uses: () => [
    use(newParentheses, { bareNamed: true }, [
      { id: 'needlessParentheses', when: { isOnLineOfNew: true }, code: 'UselessParentheses' },
    ]),
  ],
});
