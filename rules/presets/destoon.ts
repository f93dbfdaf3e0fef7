import { definePreset } from '../../src/rule-api.js';

export default definePreset({
  name: 'destoon',
  description: 'The templates of Destoon: their tags, and the queries of their `tag()` calls.',
  sections: [
    {
      language: 'template',
      files: ['**/*.htm'],
      rules: {
        'template-blocks': 'error',
        'template-tag-syntax': 'error',
        'template-loop-arguments': 'error',
        'template-comment-markers': 'error',
        'template-system-names': 'error',
        'template-call-arguments': 'error',

        'tag-query-syntax': 'error',
        'tag-parameters': 'error',
        'tag-values': 'error',
        'tag-source': 'error',
        'tag-sql-parts': 'error',
        'tag-template': 'error',
        'tag-result': 'error',
      },
    },
  ],
  notChecked: [
    'The modules, categories, areas, tables and fields that a call names exist in the database.',
    'A condition selects the rows that the page is meant to show.',
    '`$pages` and `$CATEGORY` are used only where the program has set them.',
    'The templates that come with the system are copied, not changed.',
    'Whether rows go through a template or a loop, and whether long titles are cut or hidden.',
  ],
});
