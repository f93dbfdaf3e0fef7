import { definePreset } from '../../src/rule-api.js';

export default definePreset({
  name: 'psr12',
  description: 'PSR-12, as PHP_CodeSniffer checks it. What the PSR asks beyond that is a warning.',
  standard: 'PSR12',
  sections: [
    {
      language: 'php',
      rules: {
        'utf8-encoding': 'warning',
        'unary-spacing': { afterNot: 'any' },
        'import-position': 'warning',
        'strict-types-in-markup': 'warning',
        // Several classes in a file, and a class outside any namespace, have rules of their own.
        'autoload-path': { severity: 'warning', everyClass: false, vendor: false },
        'class-reference-case': 'warning',
        'silent-autoloader': 'warning',
      },
    },
  ],
  notChecked: [
    'Whether a fall-through that a comment marks is really meant.',
    'Where blank lines would help the reader.',
    'Whether code that a declaration calls or loads has side effects.',
    'Splitting lines of more than 80 characters, which the PSR only suggests.',
  ],
});
