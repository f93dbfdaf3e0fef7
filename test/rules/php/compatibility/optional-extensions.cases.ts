import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet("if (class_exists('ZipArchive')) { new ZipArchive(); } new DateTime(); $a instanceof Redis; PDO::class;"),
    quiet('class Locale {} new Locale();'),
    quiet('namespace Post; new Redis();'),

    quiet('strlen($a); preg_match($a, $b); json_encode($a); $o->curl_init();'),
    quiet("if (!function_exists('curl_init')) { exit; } curl_exec(curl_init());"),
    quiet("function f() { return imagecreate(1, 1); } extension_loaded('GD') or exit;"),
    quiet('mb_strlen($a);', {}, { files: { 'composer.json': '{"require": {"ext-mbstring": "*"}}' } }),
  ],
  invalid: [
    loud('new «ZipArchive»(); new ZipArchive(); «Normalizer»::normalize($a);', {}, { messages: ['zip', 'intl'] }),

    loud(
      "function_exists('mb_strlen'); «iconv»($a, $b, $c); «curl_exec»(curl_init());",
      {},
      { messages: ['iconv', 'curl'] },
    ),
    loud('«bcadd»($a, $b);', {}, { files: { 'composer.json': '{"require": {"ext-gmp": "*"}}' } }),
  ],
};
