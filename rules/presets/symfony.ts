import { definePreset } from '../../src/rule-api.js';

export default definePreset({
  name: 'symfony',
  description: "Symfony's coding standards, on top of PSR-12.",
  extends: 'psr12',
  phpcsNames: ['Symfony', 'Symfony2'],
  sections: [
    {
      language: 'php',
      rules: {
        // Parameters stay on one line however many there are.
        'line-length': 'off',
        'single-line-headers': 'error',
        // Where Symfony's own code is freer than PSR-12.
        'control-parentheses': { split: 'any' },
        indent: { allowCloserUnderKeyword: true },
        'brace-style': { allowOneLineClosures: true },
        'closing-brace': { allowOneLineClosures: true },
        'one-statement-per-line': { allowOneLineClosures: true },
        'call-spacing': 'warning',
        'multi-line-call': 'warning',
        'switch-case': 'warning',

        'comma-spacing': { severity: 'error', exact: true },
        'operator-spacing': {
          severity: 'error',
          exact: true,
          alignedAssignments: false,
          bodyArrows: true,
          catchTypes: false,
        },
        'concatenation-spacing': { severity: 'error', spaces: 0 },
        'unary-spacing': { severity: 'error', afterNot: 'none', signs: true },
        'bracket-padding': { severity: 'error', brackets: ['index'] },
        'anonymous-class-header': { spaceBeforeArguments: false },
        'strict-comparison': 'warning',
        'yoda-conditions': { severity: 'error', fixedValue: 'left' },
        'trailing-comma': { severity: 'error', parameters: true },
        'blank-line-before-return': 'error',
        'explicit-null-return': 'error',
        'else-after-return': 'warning',
        'unreachable-code': 'error',
        'void-in-tests': 'warning',
        'exception-message': 'warning',
        'new-parentheses': 'error',
        'short-type-names': 'error',
        'one-class-per-file': { severity: 'warning', allowRelated: true },
        'member-order': {
          severity: 'error',
          leading: ['__construct', 'setUpBeforeClass', 'tearDownAfterClass', 'setUp', 'tearDown'],
        },
        'import-required': 'warning',

        naming: {
          severity: 'error',
          enumCases: 'PascalCase',
          functions: 'camelCase',
          properties: 'camelCase',
          variables: 'camelCase',
          // The router passes these to a controller by name.
          ignore: '^_(?:controller|format|fragment|locale|route|route_params)$',
        },
        'class-affix': {
          severity: 'error',
          abstractPrefix: 'Abstract',
          interfaceSuffix: 'Interface',
          traitSuffix: 'Trait',
          exceptionSuffix: 'Exception',
          ignore: 'TestCase$',
        },
        'forbidden-names': {
          severity: 'warning',
          names: [{ kinds: ['classes'], pattern: '.Enum$', reason: 'leave out the suffix' }],
        },
        'class-file-name': 'error',

        'docblock-tags': { severity: 'error', forbidden: ['package', 'subpackage', 'template-covariant'] },
        'docblock-return': { severity: 'error', required: false, allowVoid: false },
        'docblock-types': { severity: 'error', nullLast: true },
        'docblock-layout': 'error',
        'license-header': 'warning',
      },
    },
  ],
  notChecked: [
    'Whether a loose comparison is there because type juggling is needed.',
    'Whether a second class in a file is a private helper.',
    'Whether a docblock says more than the names and types do.',
    'Where the name of an attribute should start with `As`.',
    'The names of services, configuration parameters, Twig templates and web assets, which are not PHP.',
  ],
});
