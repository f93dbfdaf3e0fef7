import { definePreset } from '../../src/rule-api.js';

export default definePreset({
  name: 'pear-naming',
  description:
    'Names as in PEAR: snake_case for variables and functions, camelCase for methods, PascalCase for classes.',
  sections: [
    {
      language: 'php',
      rules: {
        naming: {
          severity: 'error',
          classes: 'Pascal_Segments',
          functions: 'snake_case',
          methods: 'camelCase',
          constants: 'UPPER_CASE',
          properties: 'snake_case',
          variables: 'snake_case',
          globals: 'UPPER_CASE',
        },
        'loop-counter-name': 'error',
        'placeholder-names': 'warning',
        'short-variable-name': { severity: 'warning', maxSpan: 20 },
        'consistent-qualifiers': 'warning',
        'column-variable-names': 'warning',

        'global-variables': 'warning',
        'prefer-foreach': 'warning',
        'brace-style': {
          severity: 'warning',
          classes: 'any',
          functions: 'next-line',
          splitParameters: 'any',
          closures: 'any',
          controls: 'same-line',
          continuations: 'any',
          allowCollapsed: true,
        },
      },
    },
  ],
  notChecked: [
    'Whether a name tells what its symbol is for.',
    'Whether a short-lived variable is named briefly enough, and a long-lived one not too fully.',
    'Whether an underscore in a class stands for a namespace, or only parts two words.',
  ],
});
