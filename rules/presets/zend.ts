import { definePreset } from '../../src/rule-api.js';

export default definePreset({
  name: 'zend',
  description: 'The coding standard of Zend Framework 1.',
  phpcsNames: ['Zend'],
  tabWidth: 4,
  sections: [
    {
      language: 'php',
      rules: {
        'open-tags': 'error',
        'echo-tag': { severity: 'error', use: 'never' },
        'closing-tag': 'error',
        'line-endings': 'error',
        'line-length': { severity: 'error', max: 80, hardMax: 120 },
        indent: { severity: 'error', lists: [] },
        'indent-character': { severity: 'error', output: false },
        'forbidden-constructs': {
          severity: 'error',
          define: true,
          globalConst: true,
          globalFunction: true,
          haltCompiler: true,
        },

        naming: {
          severity: 'error',
          classes: 'Pascal_Segments',
          functions: 'camelCase',
          methods: 'camelCase',
          constants: 'UPPER_CASE',
          properties: 'camelCase',
          variables: 'camelCase',
          globals: 'camelCase',
        },
        'member-underscore': {
          severity: 'error',
          functions: 'never',
          methods: 'never-public',
          properties: 'non-public',
        },
        'magic-prefix': 'error',
        'name-acronyms': { severity: 'error', kinds: ['classes'] },
        'short-variable-name': { severity: 'error', maxLoopLines: 20 },
        'name-digits': 'warning',
        'class-affix': { severity: 'warning', interfaceSuffix: 'Interface' },
        'accessor-name': 'warning',
        'run-together-words': { severity: 'warning', kinds: ['functions', 'methods'] },
        'class-file-name': { severity: 'error', spelling: 'folders', roots: { Zend: 'Zend_', library: '' } },
        'file-name': { severity: 'error', forbidden: '[^\\w-]' },

        quotes: 'error',
        'escaped-apostrophes': 'warning',
        'interpolation-braces': 'error',
        'concatenation-spacing': { severity: 'error', exact: true },
        'concatenation-layout': 'error',
        'array-indexes': 'error',
        'array-alignment': 'error',
        'array-entry-per-line': 'warning',
        'comma-spacing': 'error',

        // The layout that PHP_CodeSniffer's standard of this name adds.
        'brace-style': { severity: 'warning', splitParameters: 'any', closures: 'any', allowCollapsed: true },
        'control-keyword-spacing': 'warning',
        'call-spacing': 'warning',
        'argument-commas': 'warning',
        'default-parameters-last': 'warning',
      },
    },
    { language: 'php', files: ['**/*.{inc,phtml,php[3-7],PHP}'], rules: { 'file-extension': 'error' } },
  ],
  notChecked: [
    'Whether a class under `Zend/` was published by Zend or one of its partners.',
    'Whether names are long enough to be understood.',
    'Whether a method that follows a design pattern says so in its name.',
  ],
});
