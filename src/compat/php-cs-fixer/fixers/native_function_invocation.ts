import builtInBackslash from '../../../../rules/php/imports/built-in-backslash.js';
import { defineFixer, use } from '../fixer.js';

const SETS = { '@compiler_optimized': 'optimized', '@internal': 'built-in', '@all': 'all' } as const;

export default defineFixer('native_function_invocation', {
  uses: ({ include, exclude, scope, strict }) => [
    use(
      builtInBackslash,
      {
        of: 'functions',
        sets: Object.entries(SETS).flatMap(([name, set]) => (include.includes(name) ? [set] : [])),
        include: include.filter((name) => name[0] !== '@'),
        exclude,
        onlyInNamespaces: scope === 'namespaced',
        strict,
      },
      [{ id: 'missing' }, { id: 'unwanted' }],
    ),
  ],
});
