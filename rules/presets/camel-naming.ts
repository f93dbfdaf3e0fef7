import { definePreset } from '../../src/rule-api.js';

/** As in `$s_name` and `$intAge`. `$strLength` and `$objId` are things of their own. */
const TYPE_PREFIX = '^(?:[a-fh-su-z]_[a-zA-Z]|[bios][A-Z][a-z]|(?:str|int|arr|obj|bool|bln|flt)[A-Z](?!en|os$|d$))';

export default definePreset({
  name: 'camel-naming',
  description:
    'Short names in camel case, with marks for counts, globals and temporaries; resources that get released.',
  sections: [
    {
      language: 'php',
      rules: {
        naming: {
          severity: 'error',
          classes: 'PascalCase',
          functions: 'camelCase',
          methods: 'camelCase',
          properties: 'camelCase',
          variables: 'camelCase',
          globals: 'camelCase',
          variableAffixes: '^[gt]_|_count$',
        },
        'member-underscore': { severity: 'error', functions: 'never', methods: 'never', properties: 'never' },
        'magic-prefix': 'error',
        'name-acronyms': {
          severity: 'warning',
          kinds: ['classes', 'functions', 'methods', 'properties', 'variables', 'globals'],
        },
        'name-length': { severity: 'warning', maxWords: { classes: 5, functions: 5, methods: 5 } },
        'placeholder-names': 'warning',
        'short-variable-name': 'warning',
        'variable-role-name': {
          severity: 'warning',
          countSuffix: '_count',
          temporaryPrefix: 't_',
          globalPrefix: 'g_',
          query: 'query',
          result: 'result',
        },
        'forbidden-names': {
          severity: 'warning',
          names: [
            { kinds: ['properties', 'variables'], pattern: TYPE_PREFIX, reason: 'drop the mark of its type or origin' },
          ],
        },

        'close-resources': 'error',
        'semicolon-after-condition': 'error',
        'interpolation-braces': { severity: 'warning', secondIndex: true, dollarOutside: false },
      },
    },
  ],
  notChecked: [
    'Whether a name tells what its symbol holds or does.',
    'Which variables are temporary, where they do not say so themselves.',
    'Whether the memory limit is high enough for heavy work.',
    'The advice on JavaScript.',
  ],
});
