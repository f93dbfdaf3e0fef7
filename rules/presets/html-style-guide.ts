import { definePreset } from '../../src/rule-api.js';

export default definePreset({
  name: 'html-style-guide',
  description: 'The HTML Style Guide, for HTML files and for the markup in PHP files.',
  tabWidth: 4,
  sections: [
    {
      language: 'html',
      files: ['**/*.html', '**/*.htm', '**/*.php', '**/*.phtml'],
      rules: {
        'html-file-name': 'error',
        'byte-order-mark': 'error',
        'utf8-encoding': 'error',
        'line-endings': 'error',
        'trailing-whitespace': 'error',

        'html-doctype': 'error',
        'html-lang': 'error',
        'html-charset': 'error',
        'html-viewport': 'error',

        'html-comment-layout': 'error',
        'html-closing-comment': 'warning',
        'html-comment-secrets': 'warning',

        'html-indent': 'error',
        'html-block-on-new-line': 'error',
        'html-name-case': 'error',
        'html-attribute-hyphens': 'error',

        'html-void-elements': 'error',
        'html-optional-tags': 'error',
        'html-attribute-order': 'error',
        'html-attribute-quotes': 'error',
        'html-boolean-attributes': 'warning',
        'html-default-type': 'error',
        'html-url-protocol': 'warning',

        'html-inline-code': 'warning',
        'html-content-model': 'warning',
        'html-tag-balance': 'warning',
        'html-unique-id': 'warning',
        'html-duplicate-attribute': 'warning',
        'html-image-alt': 'warning',
        'html-native-controls': 'warning',
        'html-forbidden-elements': 'warning',
        'html-field-label': 'warning',
        'html-entities': 'warning',
      },
    },
  ],
  notChecked: [
    'Whether a comment is confidential, beyond the shapes of addresses, keys, queries and paths.',
    'Whether an element fits the meaning of its content.',
    'Full validity: only nesting, content, ids, attributes given twice and `alt` are checked.',
  ],
});
