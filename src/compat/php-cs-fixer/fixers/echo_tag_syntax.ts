import echoTag from '../../../../rules/php/syntax/echo-tag.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('echo_tag_syntax', {
  supports: (options) =>
    options.format === 'long' ? options.long_function === 'echo' : options.shorten_simple_statements_only,
  uses: ({ format }) => [
    use(echoTag, { use: format === 'long' ? 'never' : 'in-templates', anyFile: true }, [
      { id: 'shortTag' },
      { id: 'longTag' },
    ]),
  ],
});
