import { definePreset } from '../../src/rule-api.js';

export default definePreset({
  name: 'per-cs',
  description: 'PER Coding Style 3.1, which extends PSR-12 to the syntax of PHP 8.',
  extends: 'psr12',
  sections: [
    {
      language: 'php',
      rules: {
        // What PSR-12 asks already, but PHP_CodeSniffer finds only in part.
        'open-tags': 'error',
        'keyword-case': 'error',
        'type-case': 'error',
        'literal-case': 'error',
        'short-type-names': 'error',
        visibility: 'error',
        'unary-spacing': 'error',
        'import-position': 'error',

        'type-spacing': { severity: 'error', compound: true },
        'nullable-types': 'error',
        'trailing-comma': {
          severity: 'error',
          arguments: true,
          parameters: true,
          closureUses: true,
          matchArms: true,
          singleLine: true,
        },
        'name-acronyms': 'warning',

        naming: { severity: 'error', enumCases: 'PascalCase', pascalEnumConstants: true },
        'member-underscore': 'error',
        'one-declaration-per-statement': { severity: 'error', constants: true },
        'modifier-order': { severity: 'error', complete: true },
        'modifier-spacing': { severity: 'error', all: true },
        'new-parentheses': { severity: 'error', bareAnonymous: true },
        'chained-new': 'warning',
        'enum-visibility': 'error',
        'hook-layout': 'error',
        'brace-style': { allowCollapsed: true },
        'closing-brace': { allowCollapsed: true },
        'empty-body-style': 'warning',

        'function-spacing': { severity: 'error', arrowFunctions: 'none' },
        'multi-line-parameters': { severity: 'error', arrowFunctions: true },
        'argument-commas': 'error',
        'method-chain': 'error',
        'colon-spacing': 'error',
        'call-like-keywords': 'warning',

        'final-case-ends': 'error',
        'multi-line-case': 'error',

        'cast-spacing': { severity: 'error', after: 'space' },
        'operator-spacing': { severity: 'error', bodyArrows: true, catchTypes: false },
        'operator-placement': 'error',
        'boolean-operator-placement': 'off',

        'prefer-nowdoc': 'warning',
        'heredoc-layout': 'error',
        'array-syntax': 'error',
        'multi-line-array': 'error',
        'array-indent': 'error',
        indent: {
          severity: 'error',
          lists: ['arguments', 'parameters', 'conditions', 'interfaces', 'chains', 'arrowFunctions'],
        },
        'attribute-spacing': 'error',
        'attribute-placement': 'error',
      },
    },
  ],
  notChecked: [
    'Whether a fall-through that a comment marks is really meant.',
    'Where blank lines would help the reader.',
    'Splitting lines of more than 80 characters, which the guide only suggests.',
    'Whether an empty closure can give way to an arrow function.',
  ],
});
