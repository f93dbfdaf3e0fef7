import functionCallCase from '../../../../rules/php/naming/function-call-case.js';
import { defineFixer, use } from '../fixer.js';

/** The fixer knows only the functions of the PHP that runs it. */
const USUAL_EXTENSIONS =
  'core ctype date filter hash iconv json mbstring pcre random session spl standard tokenizer'.split(' ');

export default defineFixer('native_function_casing', {
  uses: () => [
    use(functionCallCase, { builtInOnly: true }, [
      {
        id: 'notLowerCase',
        when: ({ builtIn }) => builtIn?.removed === 0 && USUAL_EXTENSIONS.includes(builtIn.extension),
      },
    ]),
  ],
});
