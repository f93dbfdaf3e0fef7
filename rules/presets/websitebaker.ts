import { definePreset } from '../../src/rule-api.js';

export default definePreset({
  name: 'websitebaker',
  description: "WebsiteBaker's additions to PSR-2, and its class names that stand in for namespaces.",
  extends: 'psr2',
  sections: [
    {
      language: 'php',
      rules: {
        'closing-tag': { severity: 'error', withMarkup: true },
        'file-edge-whitespace': 'error',
        'input-before-output': 'error',
        'autoloaded-include': 'warning',
        'namespace-required': 'off',

        naming: {
          severity: 'error',
          classes: 'Pascal_Segments',
          classAffixes: '^[am]_',
          functions: 'camelCase',
          methods: 'camelCase',
        },
        'member-underscore': { severity: 'error', functions: 'never', methods: 'never' },
        'magic-prefix': 'error',
        'name-acronyms': { severity: 'error', kinds: ['classes'], singleLetters: false },
        'name-length': { severity: 'error', minCharacters: { classes: 2 } },
        'forbidden-names': {
          severity: 'error',
          names: [{ kinds: ['classes'], pattern: '_(?:Abstract|Interface)$', reason: 'drop the last underscore' }],
        },
        'name-digits': { severity: 'warning', kinds: ['functions', 'methods'], lookalikes: ['classes'] },
        'class-affix': { severity: 'warning', abstractSuffix: 'Abstract', interfaceSuffix: 'Interface' },
        'function-verb': { severity: 'warning', object: true },
        'class-file-name': {
          severity: 'error',
          spelling: 'folders',
          roots: { modules: 'm_', admin: 'a_', framework: '' },
        },
        'file-name': { severity: 'error', style: 'PascalCase', styleIsAdvice: true, forbidden: '[^A-Za-z0-9-]' },
        'folder-name': { severity: 'error', forbidden: '[^A-Za-z0-9!#.@~-]' },
      },
    },
    { language: 'php', files: ['**/*.{inc,phtml,php[3-7],PHP}'], rules: { 'file-extension': 'warning' } },
    // The libraries of others load their own classes.
    {
      language: 'php',
      files: ['**/wb/include/**/*.php', 'include/**/*.php'],
      rules: { 'class-file-name': 'off', 'file-name': 'off', 'folder-name': 'off' },
    },
  ],
  notChecked: [
    'Whether processing is kept apart from input and output.',
    'Whether a digit in the name of a class is needed.',
    "Whether a function's name describes it fully.",
    'When to move from prefixes to real namespaces.',
  ],
});
