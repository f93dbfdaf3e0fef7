// What the two sniffs that take a table of functions have in common.
import type { REPLACED_FUNCTION_MESSAGES } from '../../analysis/replaced-functions.js';
import type { TypedRule } from '../../lint/rule.js';
import type { Property } from './property.js';
import { property, type SniffDefinition, use } from './sniff.js';

type Table = Readonly<Record<string, string>>;

const SAMPLE: Table = { die: 'null', print: 'echo', print_r: 'null', sizeof: 'count' };

export function functionTableSniff(
  rule: TypedRule<{ readonly functions: Table }, typeof REPLACED_FUNCTION_MESSAGES>,
  defaults: { readonly forbiddenFunctions: Table; readonly error: boolean },
): SniffDefinition<{ forbiddenFunctions: Property<Table>; error: Property<boolean> }> {
  return {
    properties: {
      forbiddenFunctions: property.map(defaults.forbiddenFunctions, {
        samples: [SAMPLE],
        // Our rules take `*` for a wildcard, and the sniff does not.
        supports: (table) => Object.keys(table).every((each) => !each.includes('*')),
      }),
      error: property.boolean(defaults.error),
    },
    combinedSamples: [{ forbiddenFunctions: SAMPLE, error: String(!defaults.error) }],
    warnings: ['Discouraged', 'DiscouragedWithAlternative'],
    uses: ({ forbiddenFunctions, error }) => [
      use(rule, { functions: forbiddenFunctions }, [
        { id: 'banned', code: error ? 'Found' : 'Discouraged' },
        { id: 'replaced', code: error ? 'FoundWithAlternative' : 'DiscouragedWithAlternative' },
      ]),
    ],
    settingsFor: ({ asError }) => ({ error: String(asError) }),
  };
}
