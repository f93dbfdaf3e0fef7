import { passes, reports } from '../../../support/php-cases.js';

/** A case for each group of a sniff, which calls its functions. */
function calls(sniff, groups: Record<string, string>) {
  return Object.entries(groups).map(([group, list]) => {
    const names = list.split(' ');
    const phpcs = names.map((name) => `WordPress.${sniff}.${group}_${name}`);
    return reports(names.map((name) => `«${name}»($a);`).join('\n'), {}, { phpcs });
  });
}

export default {
  valid: [
    passes('$a->date(); A::extract(); A\\split(); mysql2date(); mysql_to_rfc3339(); new A\\PDO();'),
    passes('namespace A; new PDO();'),
    passes(
      'namespace A; function date() {} date();',
      {},
      { unlikePhpcs: 'It takes every `date()` for the built-in one.' },
    ),
    passes('date(); new PDO();', { ignore: ['date', 'pdo'] }),
  ],
  invalid: [
    ...calls('DateTime.RestrictedFunctions', { date: 'date', timezone_change: 'date_default_timezone_set' }),
    ...calls('DB.RestrictedFunctions', { mysql: 'mysql_query mysqli_connect maxdb_close' }),
    ...calls('PHP.DontExtract', { extract: 'extract' }),
    ...calls('PHP.POSIXFunctions', {
      ereg: 'ereg eregi sql_regcase',
      ereg_replace: 'ereg_replace eregi_replace',
      split: 'split spliti',
    }),
    ...calls('PHP.RestrictedPHPFunctions', { create_function: 'create_function' }),
    ...calls('PHP.DevelopmentFunctions', {
      error_log:
        'error_log var_dump var_export print_r trigger_error set_error_handler debug_backtrace debug_print_backtrace wp_debug_backtrace_summary',
      prevent_path_disclosure: 'phpinfo',
    }),
    ...calls('PHP.DiscouragedPHPFunctions', {
      serialize: 'serialize unserialize',
      urlencode: 'urlencode',
      runtime_configuration:
        'ini_restore apache_setenv putenv set_include_path restore_include_path magic_quotes_runtime set_magic_quotes_runtime dl',
      system_calls: 'exec passthru proc_open shell_exec system popen',
      obfuscation: 'base64_decode base64_encode convert_uudecode convert_uuencode str_rot13',
    }),
    ...calls('WP.DiscouragedFunctions', { query_posts: 'query_posts', wp_reset_query: 'wp_reset_query' }),
    ...calls('Security.SafeRedirect', { wp_redirect: 'wp_redirect' }),
    reports(
      '«error_reporting»(0);',
      {},
      {
        phpcs: [
          'WordPress.PHP.DevelopmentFunctions.prevent_path_disclosure_error_reporting',
          'WordPress.PHP.DiscouragedPHPFunctions.runtime_configuration_error_reporting',
        ],
      },
    ),
    reports('use function «extract»; «\\Date»(1);'),
    reports(
      'new «PDO»(); «\\MySqli»::init(); function f(«PDO» $a) {}',
      {},
      { phpcs: ['WordPress.DB.RestrictedClasses.mysql__PDO', 'WordPress.DB.RestrictedClasses.mysql__MySqli'] },
    ),
    reports('namespace A; use PDO; new «PDO»();', {}, { phpcs: [] }),
  ],
};
