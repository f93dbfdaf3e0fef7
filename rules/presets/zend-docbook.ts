import { definePreset } from '../../src/rule-api.js';

export default definePreset({
  name: 'zend-docbook',
  description: 'The documentation standard of Zend Framework, for DocBook files.',
  tabWidth: 4,
  sections: [
    {
      language: 'xml',
      files: ['**/*.xml', '**/*.docbook', '**/*.dbk'],
      rules: {
        'docbook-declaration': 'error',
        'docbook-header-comments': 'error',
        'line-endings': 'error',
        'docbook-line-length': 'error',
        'docbook-indent': 'error',
        'docbook-one-block-per-line': 'error',
        'docbook-empty-elements': 'error',
        'docbook-tag-padding': 'error',
        'docbook-blank-lines': 'error',

        'docbook-listing-language': 'error',
        'docbook-listing-cdata': 'warning',
        'docbook-listing-edges': 'error',
        'docbook-listing-php-tags': 'warning',
        'docbook-listing-includes': 'warning',
        'docbook-short-tags': 'error',

        'docbook-unmarked-names': 'warning',
        'docbook-inline-content': 'error',
        'docbook-command-arguments': 'error',
        'docbook-forbidden-elements': 'warning',
        'docbook-plain-title': 'error',
      },
    },
  ],
  notChecked: [
    'Whether a translation was made from the revision that it names.',
    'Whether an example needs its `require`.',
    'Classes, constants and commands whose names are ordinary words.',
  ],
});
