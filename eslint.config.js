import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import importRules from './scripts/import-rules.js';

const SOURCE = ['src/**/*.ts', 'rules/**/*.ts'];
const FOREIGN_CODE = String.raw`/\b(Generic|PEAR|PSR\d+|Squiz|Zend|SlevomatCodingStandard|WordPress|Universal|NormalizedArrays|Modernize)\.[A-Z]/`;

export default typescript.config(
  { ignores: ['dist', 'coverage', '.cache'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: SOURCE,
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { linephant: { rules: { imports: importRules } } },
    rules: {
      'linephant/imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  {
    files: ['rules/**/*.ts', 'src/analysis/**/*.ts', 'src/lint/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: `Literal[value=${FOREIGN_CODE}], TemplateElement[value.raw=${FOREIGN_CODE}]`,
          message: "Another linter's codes belong in src/compat.",
        },
      ],
    },
  },
);
