import functionAliases from '../../../../rules/php/restrictions/function-aliases.js';
import { defineFixer, use } from '../fixer.js';

const ARGUMENT_COUNTS: ReadonlyMap<string, readonly number[]> = new Map([
  ['getrandmax', [0]],
  ['mt_getrandmax', [0]],
  ['mt_rand', [1, 2]],
  ['mt_srand', [0, 1]],
  ['rand', [0, 2]],
  ['srand', [0, 1]],
]);

export default defineFixer('random_api_migration', {
  uses({ replacements }) {
    const functions = Object.fromEntries(Object.entries(replacements).map(([name, wanted]) => [name, String(wanted)]));
    return [
      use(
        functionAliases,
        { functions },
        Object.keys(functions).map((name) => ({
          id: 'replaced',
          when: { code: `${name}()`, callsBuiltIn: true, argumentCount: ARGUMENT_COUNTS.get(name) ?? [] },
        })),
      ),
    ];
  },
});
