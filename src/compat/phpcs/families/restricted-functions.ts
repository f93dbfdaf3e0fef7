// What WordPress's sniffs that ban groups of functions have in common.
import wordpressRestrictedApi from '../../../../rules/frameworks/wordpress/wordpress-restricted-api.js';
import { RESTRICTED_FUNCTIONS } from '../../../analysis/wordpress/restricted-api.js';
import type { Property } from '../property.js';
import { property, type SniffDefinition, use } from '../sniff.js';

/** @param groups Our group for each of the sniff's. A code is the name of the sniff's group, and that of the function. */
export function restrictedFunctionsSniff(
  groups: Readonly<Record<string, keyof typeof RESTRICTED_FUNCTIONS>>,
): SniffDefinition<{ exclude: Property<readonly string[]> }> {
  return {
    properties: { exclude: property.list([], { samples: [Object.keys(groups).slice(0, 1)] }) },
    uses: ({ exclude }) => [
      use(
        wordpressRestrictedApi,
        { ignore: [] },
        Object.entries(groups)
          .filter(([group]) => !exclude.includes(group))
          .flatMap(([group, ours]) =>
            RESTRICTED_FUNCTIONS[ours].functions.map((name) => ({
              id: 'function' as const,
              when: { name },
              code: `${group}_${name}`,
            })),
          ),
      ),
    ],
  };
}
