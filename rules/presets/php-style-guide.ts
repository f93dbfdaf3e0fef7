import { definePreset } from '../../src/rule-api.js';

export default definePreset({
  name: 'php-style-guide',
  description:
    'The "PHP Style Guide": tabs, 80 columns, lower-case names that start with a verb, a docblock on everything, and `// EOF`.',
  tabWidth: 4,
  sections: [
    {
      language: 'php',
      rules: {
        // Files and tags
        'utf8-encoding': 'error',
        'byte-order-mark': 'error',
        'line-endings': 'error',
        'file-name': { severity: 'error', style: 'kebab-case' },
        'open-tags': 'error',
        'open-tag-line': { severity: 'error', blankLineAfter: true },
        'closing-tag': 'error',
        'single-line-islands': 'error',
        'semicolon-before-close-tag': 'error',
        'echo-tag': { severity: 'warning', use: 'in-templates' },
        'end-of-file-comment': 'error',
        'final-newline': 'error',

        // Namespaces and includes
        'namespace-declaration': { severity: 'error', bracesForSeveral: true },
        'namespace-required': { severity: 'error', vendor: true },
        'namespace-constant': 'warning',
        'include-keyword': 'warning',
        'construct-parentheses': 'error',

        // Names
        naming: {
          severity: 'error',
          namespaces: 'PascalCase',
          classes: 'PascalCase',
          functions: 'snake_case',
          methods: 'snake_case',
          properties: 'snake_case',
          variables: 'snake_case',
          globals: 'snake_case',
          constants: 'UPPER_CASE',
        },
        'name-acronyms': { severity: 'error', kinds: ['namespaces', 'classes'] },
        'member-underscore': { severity: 'error', methods: 'never', properties: 'never' },
        'function-verb': 'warning',
        'function-call-case': 'error',
        'class-file-name': { severity: 'error', spelling: 'kebab-case', prefix: 'class-' },

        // Comments
        'comment-style': { severity: 'error', slashes: ['single-line'], docblocks: ['multi-line', 'titles'] },
        'divider-comment': 'warning',
        'comment-own-line': 'error',
        'long-block-comment': 'warning',
        'number-comment': 'error',
        'outside-variable-comment': 'error',
        'include-comment': 'error',
        'docblock-required': 'error',
        'docblock-summary': 'warning',
        'docblock-tags': {
          severity: 'warning',
          required: { functions: ['author'], methods: ['author'] },
          someTag: ['classes'],
        },
        'docblock-access': 'warning',
        'docblock-globals': 'warning',
        'docblock-params': { severity: 'warning', parts: ['type', 'variable', 'description'] },
        'docblock-return': 'warning',

        // Lines and spaces
        'line-length': { severity: 'error', max: 80, ignoreStrings: true },
        indent: { severity: 'error', unit: 'tabs', lists: ['arguments', 'parameters', 'arrays'] },
        'indent-character': { severity: 'error', use: 'tabs' },
        'inner-whitespace': 'error',
        'trailing-whitespace': 'error',
        'blank-lines-around-blocks': { severity: 'warning', topLevelOnly: true },
        'blank-line-before-return': { severity: 'error', inControlStructures: false },
        'one-statement-per-line': 'error',
        'global-layout': 'error',
        'keyword-case': 'error',
        'literal-case': 'error',
        'operator-spacing': 'error',
        'unary-spacing': 'error',
        'concatenation-spacing': 'error',
        quotes: 'error',
        'no-interpolation': 'warning',

        // Functions
        'call-spacing': { severity: 'error', includes: false },
        'argument-commas': 'error',
        'multi-line-call': 'error',
        'multi-line-parameters': 'error',
        'parameter-spacing': 'error',
        'default-parameters-last': 'error',
        'parameter-types': 'error',
        'early-return': 'error',
        'returned-variable': 'error',

        // Control structures
        'control-keyword-spacing': { severity: 'error', spacesBeforeColon: 0 },
        'control-parentheses': { severity: 'error', split: 'any' },
        'brace-style': { severity: 'error', functions: 'any', splitParameters: 'any', closures: 'any' },
        'closing-brace': 'error',
        'braces-required': 'error',
        'forbidden-constructs': { severity: 'error', ternary: true, newByReference: true },
        'nesting-depth': { severity: 'error', max: 3 },
        elseif: 'error',
        'blank-line-between-cases': 'error',
        'for-spacing': 'error',
        'foreach-spacing': 'error',

        // Classes
        'one-class-per-file': 'error',
        visibility: { severity: 'error', members: ['methods', 'properties'] },
        'new-parentheses': 'error',
        'member-order': 'error',
        'alphabetical-members': 'warning',

        // Practice
        'initialize-before-use': 'warning',
        'undefined-variable': 'warning',
        'initialize-early': 'warning',
        'declaration-order': 'error',
        'alphabetical-declarations': 'warning',
        'global-variables': { severity: 'warning', atFileLevel: false },
        'strict-comparison': 'warning',
        'deprecated-functions': 'error',
        'reference-arguments': 'error',
      },
    },
  ],
  notChecked: [
    'Words in a name are not run together.',
    'Parameters go from the most important to the least, and a default value says what it selects.',
    'A docblock has a longer description where one is needed.',
    'The comments on blocks, numbers, outside variables and includes do explain them.',
    'The running code raises no other strict-standards notice.',
  ],
});
