import { definePreset } from '../../src/rule-api.js';

export default definePreset({
  name: 'codeigniter',
  caveat: 'versions 2 and 3',
  description:
    'The style guide of CodeIgniter 2 and 3, not 4: tabs, braces on their own lines and lower-case names. ' +
    'For version 3, which has no footer in its files, turn off `end-of-file-comment`.',
  tabWidth: 4,
  sections: [
    {
      language: 'php',
      rules: {
        // Files
        'utf8-encoding': 'error',
        'byte-order-mark': 'error',
        'line-endings': 'error',
        'open-tags': 'error',
        'echo-tag': { severity: 'error', use: 'never' },
        'closing-tag': 'error',
        'file-edge-whitespace': 'error',
        'end-of-file-comment': {
          severity: 'error',
          lines: ['/* End of file {name} */', '/* Location: ./{path} */'],
          blankLineBefore: false,
        },
        'one-class-per-file': { severity: 'warning', allowRelated: true },

        // Names
        naming: {
          severity: 'error',
          classes: 'Capital_snake',
          functions: 'snake_case',
          methods: 'snake_case',
          properties: 'snake_case',
          variables: 'snake_case',
          constants: 'UPPER_CASE',
          ignore: '^(?:CI|EE)$',
        },
        'constructor-name': { severity: 'error', allowClassName: true },
        'member-underscore': {
          severity: 'error',
          methods: 'private',
          properties: 'private',
          allowOnOthers: true,
          accessTag: true,
        },
        'short-variable-name': { severity: 'error', loops: 'for', exceptions: false },
        'name-length': {
          severity: 'warning',
          minCharacters: { constants: 2 },
          maxWords: { functions: 6, methods: 6, variables: 4, properties: 4 },
        },
        'forbidden-names': {
          severity: 'warning',
          names: [
            { kinds: ['constants'], pattern: '(?:^|_)[A-Z]_(?:.*_)?[A-Z](?:_|$)', reason: 'spell out its initials' },
          ],
        },
        'run-together-words': 'warning',
        'common-word-name': { severity: 'warning', files: '^(?:pi|ext|mod)[.](.+)[.]php$' },

        // Comments
        'docblock-required': 'warning',
        'comment-style': { severity: 'warning', hash: true, slashes: ['in-functions'] },
        'blank-line-after-comment': 'warning',
        'comment-width': 'warning',

        // Layout
        indent: {
          severity: 'error',
          unit: 'tabs',
          lists: ['arrays'],
          allowBreakUnderCase: true,
          allowIndentedTopLevel: true,
        },
        'indent-character': { severity: 'error', use: 'tabs', output: false },
        'brace-style': {
          severity: 'error',
          classes: 'same-line',
          functions: 'next-line',
          splitParameters: 'next-line',
          closures: 'any',
          controls: 'next-line',
          continuations: 'next-line',
        },
        'closing-brace': { severity: 'error', allowComment: true },
        'one-statement-per-line': 'error',
        'control-keyword-spacing': { severity: 'error', declare: true, spacesBeforeColon: 0 },
        'control-parentheses': { severity: 'error', spaceBeforeNot: true, split: 'any' },
        'call-spacing': { severity: 'error', spaceBeforeNot: true, includes: false },
        'function-spacing': { severity: 'error', closures: 'any' },
        'parameter-spacing': { severity: 'error', paddingOnly: true },
        'bracket-padding': { severity: 'error', afterKeyword: true, spaceBeforeNot: true },
        'unary-spacing': { severity: 'error', afterNot: 'space', beforeNot: true, signs: false },

        // Values and operators
        'literal-case': { severity: 'error', case: 'upper' },
        'logical-operators': { severity: 'warning', or: 'word', and: 'symbol', upperCase: true },
        'falsy-result': 'error',
        'strict-comparison': { severity: 'warning', against: 'empty-string' },
        quotes: 'error',
        'interpolation-braces': { severity: 'error', bare: true },
        'escaped-apostrophes': 'warning',
        'template-delimiters': 'warning',
        'localized-text': { severity: 'warning', files: '(?:^|/)mcp[.][^/]+$' },

        // Queries
        'sql-keyword-case': 'error',
        'sql-line-length': 'warning',
        'sql-table-name': { severity: 'error', lowerCase: false, pattern: '^exp_[^_]+_.', form: 'exp_developer_name' },

        // Errors and compatibility
        'debug-output': 'error',
        'debug-exit': 'error',
        'error-suppression': 'error',
        'error-reporting': 'error',
        'unchecked-request-key': 'error',
        'undefined-variable': 'error',
        'initialize-before-use': { severity: 'error', onlyNotices: true },
        'newer-syntax': 'error',
        'newer-functions': 'error',
        'optional-extensions': 'warning',
      },
    },
  ],
  notChecked: [
    'Names say what a method does and what a variable is for.',
    'Comments are plentiful and explain the flow.',
    "The framework's other constants are used where they fit.",
    'Other values are compared strictly, or cast, wherever loose typing could mislead.',
    'Code runs on PHP 4.3 unless its documentation says otherwise. The version is checked only where composer.json or `php` states one.',
    "A table's prefix is really its developer's own.",
    'The running code raises no notice, and is developed with errors shown.',
    'Parameters have defaults where those make sense.',
    'No two parameters of a template tag steer the same thing.',
  ],
});
