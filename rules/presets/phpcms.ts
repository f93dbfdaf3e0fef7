import { definePreset, type Section } from '../../src/rule-api.js';

const SQL_RULES: Section['rules'] = {
  'sql-keyword-case': 'error',
  'sql-line-length': 'warning',
  'sql-table-aliases': 'warning',
  'sql-join-columns': 'warning',
  'sql-portable': 'warning',
  'sql-table-name': 'error',
  'sql-column-name': { severity: 'error', underscores: false },
  'sql-auto-increment-name': 'warning',
  'sql-not-null': 'error',
  'sql-unsigned': 'warning',
  'sql-switch-column': 'warning',
  'sql-memory-table': 'warning',
  'sql-fixed-length': 'warning',
  'sql-single-alter': 'error',
  'sql-charset': 'warning',
};

const TEMPLATES = ['**/templates/**/*.{html,htm}', '!**/index.htm'];
const CACHE_NAME = '(?:cache|usergroup|style)_[^/]*(?<![.](?:func|class|inc))[.]php';
/** A constant, a variable or a function that is named for the cache; not a word in the name of a file. */
const CACHE_SYMBOL = String.raw`[$]\w*cache|(?<![\w'"/-])\w*cache`;

export default definePreset({
  name: 'phpcms',
  description: 'The coding rules of PHPCMS, for its PHP, its SQL, its templates and its folders.',
  tabWidth: 4,
  sections: [
    {
      language: 'php',
      rules: {
        // Tags and comments
        'open-tags': 'warning',
        'echo-tag': { severity: 'warning', use: 'for-variables' },
        'comment-style': 'error',
        'debug-output': { severity: 'error', allowMarked: true },
        'debug-mark': 'error',

        // Layout
        indent: { severity: 'error', unit: 'tabs', lists: ['arrays'] },
        'indent-character': { severity: 'error', use: 'tabs', output: false },
        'brace-style': {
          severity: 'error',
          splitParameters: 'next-line',
          closures: 'any',
          controls: 'next-line',
          continuations: 'next-line',
        },
        'closing-brace': { severity: 'error', allowComment: true },
        'braces-required': { severity: 'error', emptyLoops: false },
        'control-keyword-spacing': { severity: 'error', spacesBeforeColon: 0 },
        'construct-spacing': { severity: 'error', afterReturn: true },
        'switch-fall-through': { severity: 'warning', allowComment: false },
        'switch-break-position': 'error',
        'operator-spacing': 'error',
        'concatenation-spacing': { severity: 'error', spaces: 0 },
        'cast-spacing': { severity: 'error', after: 'space' },
        'call-spacing': { severity: 'error', includes: false },
        'function-spacing': { severity: 'error', closures: 'any' },
        'parameter-spacing': 'error',
        'argument-commas': 'error',
        'comma-spacing': 'error',
        'default-parameters-last': 'error',
        'inner-whitespace': { severity: 'error', single: true },
        'trailing-whitespace': 'error',
        'blank-lines': 'error',
        'blank-lines-around-blocks': { severity: 'warning', minLines: 15, functions: true },

        // Strings
        quotes: { severity: 'error', patterns: 'double' },
        'array-key-quotes': 'error',
        'cjk-spacing': 'warning',

        // Names
        naming: {
          severity: 'error',
          classes: 'lowercase',
          functions: 'lowercase',
          methods: 'lowercase',
          properties: 'lowercase',
          variables: 'lowercase',
          globals: 'lowercase',
          constants: 'UPPER_CASE',
        },
        'forbidden-names': {
          severity: 'warning',
          names: [
            {
              kinds: ['variables', 'functions', 'methods', 'properties'],
              pattern: '[^_]_+[^_]',
              reason: 'run its words together',
            },
          ],
        },
        'numbered-variables': 'error',
        'literal-case': { severity: 'error', case: 'upper' },

        // Safety and compatibility
        'initialize-before-use': 'error',
        'undefined-variable': { severity: 'error', fileLevelConditions: true },
        'unchecked-request-key': { severity: 'warning', where: 'conditions' },
        'foreach-array-check': 'warning',
        'newer-functions': { severity: 'warning', oldest: '4.3' },
        'newer-syntax': { severity: 'warning', oldest: '4.3' },
        'optional-extensions': 'warning',
        'error-reporting': { severity: 'warning', levels: ['E_ALL', 'E_ERROR | E_WARNING | E_PARSE'] },
        'repeated-block': 'error',

        // Queries
        ...SQL_RULES,
        'sql-value-quotes': 'error',
        'sql-unsafe-value': 'error',
        'sql-connection-setup': 'warning',

        // Includes and kinds of file
        'include-keyword': {
          severity: 'error',
          keyword: 'require_once',
          optional: `/caches?/|\\b${CACHE_NAME}|${CACHE_SYMBOL}`,
          exempt: '^\\(?\\s*template\\s*\\(',
        },
        'include-path': { severity: 'error', root: 'PHPCMS_ROOT', exempt: 'common[.]inc[.]php' },
        'entry-guard': {
          severity: 'error',
          constant: 'IN_PHPCMS',
          files: `[.](?:inc|func|class|lang)[.]php$|(?:^|/)(?:data/cache/|${CACHE_NAME}$)`,
          definedIn: '(?:^|/)include/common[.]inc[.]php$',
        },
        'file-contents': { severity: 'error', statements: '[.]inc[.]php$', texts: '[.]lang[.]php$' },
        'library-file-name': 'error',
        'file-location': {
          severity: 'warning',
          places: [
            { name: '[.]func[.]php$', folder: 'include' },
            { name: '[.]class[.]php$', folder: 'include/class' },
            { name: '^(?:cache|usergroup|style)_[^.]*[.]php$', folder: 'data/cache' },
          ],
        },
        'mkdir-index': 'error',
      },
    },
    { language: 'sql', files: ['**/*.sql', '!**/*{sqlite,postgres,pgsql,oracle,mssql,sqlsrv}*'], rules: SQL_RULES },
    { language: 'template', files: ['**/*.html'], rules: { 'template-location': 'error' } },
    {
      language: 'template',
      files: TEMPLATES,
      rules: {
        'template-blocks': 'error',
        'template-tag-syntax': 'error',
        'template-loop-arguments': 'error',
        'template-comment-markers': 'error',
        'template-logic-comments': 'error',
        'template-logic-variables': 'error',
        'template-variable-braces': 'error',
        'template-indent': 'error',
        'trailing-whitespace': 'error',
      },
    },
    {
      language: 'html',
      files: TEMPLATES,
      rules: {
        'html-name-case': 'error',
        'html-attribute-quotes': 'error',
        'html-authoring-tool': 'error',
        'html-double-spaces': 'error',
        'html-cjk-spacing': 'warning',
      },
    },
    {
      language: 'text',
      files: ['**/*'],
      rules: {
        'folder-name': { severity: 'error', style: 'lowercase' },
        'directory-index': 'error',
        'blank-index': 'warning',
        'file-extension': { severity: 'error', ifContains: '^\\s*<[?]php\\s' },
      },
    },
    {
      language: 'text',
      files: ['**/*.{[pP][hH][pP],[pP][hH][pP][3-8],phtml,pht,inc,class,INC}'],
      rules: {
        'file-extension': { ifContains: '<[?](?!xml)' },
        // Only the extensions must be in lower case.
        'file-name': { severity: 'error', style: 'lowercase', ignore: '^[^.]*[.][^A-Z]*$|^[^.]*[.][^.]*$' },
      },
    },
    {
      language: 'text',
      files: ['**/templates/**/*.{htm,HTM,HTML,Html,shtml,xhtml,tpl,tmpl}', '!**/index.htm'],
      rules: { 'file-extension': { extension: 'html', ifContains: '\\S' } },
    },
    {
      language: 'text',
      files: ['**/*.js', '!**/*.min.js'],
      rules: { 'indent-character': { severity: 'error', use: 'tabs', allowPartial: false, literals: true } },
    },
  ],
  notChecked: [
    'Comments stand where the purpose of code is easy to forget, and all temporary code has the debug mark.',
    'A program is divided into blocks of a sensible size.',
    'Names are descriptive English without pinyin, with known abbreviations and fitting parts of speech.',
    'Values in cache files are escaped.',
    'A call suits the strictest version of PHP, and the documentation names the extensions that are needed.',
    'Code is not repeated across files, or in a merely similar form.',
    'A file with a plain `.php` name has the guard if another file includes it.',
    'The error level fits the phase: strict in development, quieter in a release.',
    'Names of tables, quantities and folders are plural where they can be, and a new folder is agreed with the team.',
    'Columns have the smallest type that holds their values.',
    'Indexes, the order of conditions and the upkeep of tables suit the real data and traffic.',
    'A template uses only variables that the programs before it have set.',
  ],
});
