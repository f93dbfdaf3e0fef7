import builtInBackslash from '../../../../rules/php/imports/built-in-backslash.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('native_constant_invocation', {
  uses: ({ fix_built_in: builtIn, include, exclude, scope, strict }) => [
    use(
      builtInBackslash,
      {
        of: 'constants',
        sets: builtIn ? ['built-in'] : [],
        include,
        exclude,
        onlyInNamespaces: scope === 'namespaced',
        strict,
      },
      [{ id: 'missing' }, { id: 'unwanted' }],
    ),
  ],
});
