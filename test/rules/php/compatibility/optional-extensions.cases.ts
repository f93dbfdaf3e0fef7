import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes("if (class_exists('ZipArchive')) { new ZipArchive(); } new DateTime(); $a instanceof Redis; PDO::class;"),
    passes('class Locale {} new Locale();'),
    passes('namespace Post; new Redis();'),

    passes('strlen($a); preg_match($a, $b); json_encode($a); $o->curl_init();'),
    passes("if (!function_exists('curl_init')) { exit; } curl_exec(curl_init());"),
    passes("function f() { return imagecreate(1, 1); } extension_loaded('GD') or exit;"),
    passes('mb_strlen($a);', {}, { files: { 'composer.json': '{"require": {"ext-mbstring": "*"}}' } }),
  ],
  invalid: [
    reports('new «ZipArchive»(); new ZipArchive(); «Normalizer»::normalize($a);', {}, { messages: ['zip', 'intl'] }),

    reports(
      "function_exists('mb_strlen'); «iconv»($a, $b, $c); «curl_exec»(curl_init());",
      {},
      { messages: ['iconv', 'curl'] },
    ),
    reports('«bcadd»($a, $b);', {}, { files: { 'composer.json': '{"require": {"ext-gmp": "*"}}' } }),
  ],
};
