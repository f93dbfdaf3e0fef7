import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('in_array(...$a);', {}, { unlikePhpcs: 'It takes spread arguments to lack `$strict`.' }),
    passes('in_array($a, $b, strict: true);'),
    passes('in_array($a, $b, TRUE); array_keys($a);', { onlyTrue: true }),
  ],
  invalid: [
    reports('«array_keys»($a, 1);'),
    reports(
      '«in_array»($a, haystack: $b); array_search($a, $b«, $c»); in_array($a, $b«,\nfalse»);',
      { onlyTrue: true },
      {
        phpcs: ['MissingTrueStrict', 'MissingTrueStrict', 'FoundNonStrictFalse'].map(
          (last) => `WordPress.PHP.StrictInArray.${last}`,
        ),
      },
    ),
  ],
};
