export interface FunctionGroup {
  /** A final `*` matches any text. */
  readonly functions: readonly string[];
  readonly advice: string;
}

const group = (functions: string, advice: string): FunctionGroup => ({ functions: functions.split(' '), advice });

export const DATABASE_ADVICE = 'reach the database through `$wpdb`';

/** The functions that WordPress code should not call, by the reason. */
export const RESTRICTED_FUNCTIONS = {
  database: group(
    'mysql_* mysqli_* mysqlnd_ms_* mysqlnd_qc_* mysqlnd_uh_* mysqlnd_memcache_* maxdb_*',
    DATABASE_ADVICE,
  ),
  timeZone: group('date_default_timezone_set', 'WordPress relies on UTC as the default time zone'),
  date: group('date', 'its result depends on the default time zone, so call `gmdate()` or `wp_date()`'),
  extract: group('extract', 'assign each variable by its name'),
  posixMatch: group('ereg eregi sql_regcase', 'PHP 7 removed it, so call `preg_match()`'),
  posixReplace: group('ereg_replace eregi_replace', 'PHP 7 removed it, so call `preg_replace()`'),
  posixSplit: group('split spliti', 'PHP 7 removed it, so call `explode()` or `preg_split()`'),
  createFunction: group('create_function', 'write a closure'),
  debugging: group(
    'error_log var_dump var_export print_r trigger_error set_error_handler debug_backtrace debug_print_backtrace wp_debug_backtrace_summary',
    'it is for debugging, and should not stay in finished code',
  ),
  disclosure: group('error_reporting phpinfo', 'it can show the paths of the server to visitors'),
  serialization: group('serialize unserialize', 'serialized data can inject objects, so prefer JSON'),
  urlEncoding: group('urlencode', 'call `rawurlencode()`, which follows RFC 3986'),
  configuration: group(
    'error_reporting ini_restore apache_setenv putenv set_include_path restore_include_path magic_quotes_runtime set_magic_quotes_runtime dl',
    'it changes a setting for WordPress and for every other plugin',
  ),
  commands: group('exec passthru proc_open shell_exec system popen', 'many hosts disable it'),
  obfuscation: group(
    'base64_decode base64_encode convert_uudecode convert_uuencode str_rot13',
    'it is often a way to hide code',
  ),
  queryPosts: group('query_posts', 'it replaces the main query, so make a `WP_Query`'),
  resetQuery: group('wp_reset_query', 'call `wp_reset_postdata()`'),
  redirect: group('wp_redirect', 'call `wp_safe_redirect()`, which checks the host'),
} as const;
