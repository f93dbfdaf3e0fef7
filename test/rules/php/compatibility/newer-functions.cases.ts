import { reports, passes } from '../../../support/php-cases.js';

const php4 = { oldest: '4.3' };

export default {
  valid: [
    passes('str_contains($a, $b); echo PHP_OS_FAMILY;'),
    passes(
      'file_get_contents($a); strpos($a, $b); preg_match($a, $b); in_array($a, $b); echo PHP_OS, E_ALL, ENT_QUOTES; $o->scandir();',
      php4,
    ),
    passes(
      "function_exists('scandir') && scandir($a); defined('PHP_EOL') or define('PHP_EOL', 1); echo PHP_EOL;",
      php4,
    ),
    passes("if (version_compare(PHP_VERSION, '5.0') >= 0) { str_split($a); }", php4),
    passes(
      'str_contains($a, $b);',
      {},
      { phpVersion: 704, files: { 'composer.json': '{"require": {"symfony/polyfill-php80": "*"}}' } },
    ),
  ],
  invalid: [
    { code: '<?php new DateTime(); new «DateTimeImmutable»();', options: { oldest: '5.3' }, fixed: null },

    reports('«file_put_contents»($a, «json_encode»($b) . «PHP_EOL», «FILE_APPEND»);', php4, {
      messages: ['5.0', '5.2', '5.0', '5.0'],
    }),
    reports(
      'function f() { return PHP_VERSION; } «array_is_list»($a);',
      {},
      { phpVersion: 800, messages: ['PHP 8.1'] },
    ),
  ],
};
