import commaSpacing from '../../../../rules/php/layout/comma-spacing.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_whitespace_before_comma_in_array', {
  uses: ({ after_heredoc }) => [
    use(commaSpacing, { mayStartLine: false }, [
      {
        id: 'beforeComma',
        when: (facts) => facts.isInArray && !facts.besideComment && (after_heredoc || !facts.followsHeredoc),
      },
    ]),
  ],
});
