import functionAliases from '../../../../rules/php/restrictions/function-aliases.js';
import simplerCall from '../../../../rules/php/syntax/simpler-call.js';
import { defineFixer, use } from '../fixer.js';

/** The aliases of PHP's manual, in the sets that the fixer offers. */
const ALIASES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  '@internal': {
    chop: 'rtrim',
    close: 'closedir',
    diskfreespace: 'disk_free_space',
    dns_check_record: 'checkdnsrr',
    dns_get_mx: 'getmxrr',
    doubleval: 'floatval',
    fputs: 'fwrite',
    get_required_files: 'get_included_files',
    ini_alter: 'ini_set',
    is_double: 'is_float',
    is_integer: 'is_int',
    is_long: 'is_int',
    is_real: 'is_float',
    is_writeable: 'is_writable',
    join: 'implode',
    key_exists: 'array_key_exists',
    magic_quotes_runtime: 'set_magic_quotes_runtime',
    pos: 'current',
    session_commit: 'session_write_close',
    set_file_buffer: 'stream_set_write_buffer',
    show_source: 'highlight_file',
    sizeof: 'count',
    socket_get_status: 'stream_get_meta_data',
    socket_getopt: 'socket_get_option',
    socket_set_blocking: 'stream_set_blocking',
    socket_set_timeout: 'stream_set_timeout',
    socket_setopt: 'socket_set_option',
    strchr: 'strstr',
    stream_register_wrapper: 'stream_wrapper_register',
    user_error: 'trigger_error',
  },
  '@exif': { read_exif_data: 'exif_read_data' },
  '@ftp': { ftp_quit: 'ftp_close' },
  '@IMAP': {
    imap_create: 'imap_createmailbox',
    imap_fetchtext: 'imap_body',
    imap_header: 'imap_headerinfo',
    imap_listmailbox: 'imap_list',
    imap_listsubscribed: 'imap_lsub',
    imap_rename: 'imap_renamemailbox',
    imap_scan: 'imap_listscan',
    imap_scanmailbox: 'imap_listscan',
  },
  '@ldap': { ldap_close: 'ldap_unbind', ldap_modify: 'ldap_mod_replace' },
  '@mbreg': {
    mbereg: 'mb_ereg',
    mbereg_match: 'mb_ereg_match',
    mbereg_replace: 'mb_ereg_replace',
    mbereg_search: 'mb_ereg_search',
    mbereg_search_getpos: 'mb_ereg_search_getpos',
    mbereg_search_getregs: 'mb_ereg_search_getregs',
    mbereg_search_init: 'mb_ereg_search_init',
    mbereg_search_pos: 'mb_ereg_search_pos',
    mbereg_search_regs: 'mb_ereg_search_regs',
    mbereg_search_setpos: 'mb_ereg_search_setpos',
    mberegi: 'mb_eregi',
    mberegi_replace: 'mb_eregi_replace',
    mbregex_encoding: 'mb_regex_encoding',
    mbsplit: 'mb_split',
  },
  '@mysqli': {
    mysqli_escape_string: 'mysqli_real_escape_string',
    mysqli_execute: 'mysqli_stmt_execute',
    mysqli_set_opt: 'mysqli_options',
  },
  '@oci': { oci_free_cursor: 'oci_free_statement' },
  '@odbc': { odbc_do: 'odbc_exec', odbc_field_precision: 'odbc_field_len' },
  '@openssl': { openssl_get_privatekey: 'openssl_pkey_get_private', openssl_get_publickey: 'openssl_pkey_get_public' },
  '@pcntl': { pcntl_errno: 'pcntl_get_last_error' },
  '@pg': { pg_exec: 'pg_query' },
  '@posix': { posix_errno: 'posix_get_last_error' },
  '@sodium': { sodium_crypto_scalarmult_base: 'sodium_crypto_box_publickey_from_secretkey' },
};

export default defineFixer('no_alias_functions', {
  uses({ sets }) {
    const isOn = (set: string): boolean => sets.some((each) => each === set || each === '@all');
    const functions = Object.fromEntries(
      Object.entries(ALIASES).flatMap(([set, aliases]) => (isOn(set) ? Object.entries(aliases) : [])),
    );
    return [
      use(functionAliases, { functions }, [
        { id: 'replaced', when: { callsBuiltIn: true, code: Object.keys(functions).map((name) => `${name}()`) } },
      ]),
      use(simplerCall, { ignore: [] }, isOn('@time') ? [{ id: 'simpler', when: { replacement: 'time()' } }] : []),
    ];
  },
});
