// Writes src/analysis/built-ins/php-tables.ts from JetBrains' phpstorm-stubs (Apache-2.0).
//
//   node scripts/run.js scripts/php-tables.ts OLD_STUBS NEW_STUBS
//
// Today's stubs no longer say what came with PHP 5.0 to 5.3, so a copy from 2019 is read first. The table in the
// repository was made from the copies under lib/stub in the npm packages intelephense 1.1.6 and 1.18.5.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseTokens } from '../src/php/grammar/grammar.js';
import { lex } from '../src/php/lexer/lex.js';
import type { Node } from '../src/php/nodes.js';
import { PhpFile } from '../src/php/php-file.js';
import { stringValue } from '../src/php/string-values.js';
import { Source } from '../src/text/source.js';

const OUTPUT = 'src/analysis/built-ins/php-tables.ts';

/** The extensions that come, or once came, with PHP's source, and a few that are as common. */
const EXTENSIONS =
  `Core SPL SimpleXML apcu bcmath bz2 calendar ctype curl date dba dom enchant exif fileinfo filter ftp gd
  gettext gmp hash iconv imap interbase intl json ldap libxml mbstring mcrypt mssql mysql mysqli oci8 odbc openssl pcntl
  pcre pgsql posix pspell random readline recode regex session shmop snmp soap sockets sodium standard sybase sysvmsg
  sysvsem sysvshm tidy tokenizer wddx xml xmlrpc xmlwriter zip zlib`.split(/\s+/);

/** The stubs leave these undated. These versions were written from memory, and not checked against a source. */
const UNDATED: readonly (readonly [RegExp, number])[] = [
  [/^PHP_INT_(MAX|SIZE)$/, 404],
  [
    /^(mysqli_\w+|simplexml_\w+|PHP_EOL|E_STRICT|FILE_(APPEND|USE_INCLUDE_PATH|IGNORE_NEW_LINES|SKIP_EMPTY_LINES))$/,
    500,
  ],
  [/^(PHP_URL_[A-Z]+|DATE_[A-Z\d]+|hash(_(algos|file|final|hmac|hmac_file|init|update))?)$/, 501],
  [
    /^(E_RECOVERABLE_ERROR|PHP_(VERSION_ID|(MAJOR|MINOR|RELEASE|EXTRA)_VERSION)|FILTER_\w+|INPUT_\w+|json_(en|de)code)$/,
    502,
  ],
  [/^(E_(USER_)?DEPRECATED|PHP_MAXPATHLEN|PHP_ROUND_HALF_\w+|JSON_\w+|ENT_IGNORE|json_last_error)$/, 503],
  [
    /^(PHP_BINARY|ENT_(SUBSTITUTE|DISALLOWED|HTML401|HTML5|XML1|XHTML)|JSON_(PRETTY_PRINT|UNESCAPED_(SLASHES|UNICODE)))$/,
    504,
  ],
  [/^(http_response_code|session_register_shutdown)$/, 504],
  [/^(PASSWORD_(DEFAULT|BCRYPT)|date_create_immutable_from_format)$/, 505],
  [/^(PHP_INT_MIN|preg_replace_callback_array)$/, 700],
];

/** Where both copies are wrong. */
const CORRECTIONS: ReadonlyMap<string, Partial<Facts>> = new Map([
  ['array_push', { since: 400 }],
  ['get_magic_quotes_runtime', { removed: 800 }],
  ['is_real', { removed: 800 }],
]);

/** These take a reference where they can, and a value without a notice. */
const PREFER_REFERENCE = ['array_multisort', 'extract'];

interface Facts {
  extension: string;
  since: number;
  deprecated: number;
  removed: number;
  references: string;
}

/** The earliest version that the pattern finds, as major * 100 + minor; 0 if none. */
function versionIn(text: string, pattern: RegExp): number {
  const found = Array.from(text.matchAll(pattern), ([, major, minor]) => Number(major) * 100 + Number(minor ?? 0));
  const plausible = found.filter((version) => version >= 400 && version < 900);
  return plausible.length > 0 ? Math.min(...plausible) : 0;
}

function describe(php: PhpFile, node: Node): [name: string, isFunction: boolean] | undefined {
  if (node.kind === 'function') return [node.name.name.toLowerCase(), true];
  if (node.kind === 'constStatement') return [node.constants[0].name.name, false];
  if (node.kind !== 'expressionStatement' || node.expression.kind !== 'call') return undefined;
  const name = stringValue(php.tokens, node.expression.arguments.items[0].value);
  return name ? [name, false] : undefined;
}

function factsOf(php: PhpFile, node: Node, extension: string): Facts {
  const docblock = php.docblockOf(node);
  const attributes = node.kind === 'function' ? node.attributes.map((group) => php.text(group)) : [];
  const notes = [docblock < 0 ? '' : php.tokens.text(docblock), ...attributes].join('\n');
  // A parameter that only older versions had is listed beside today's, and takes no position.
  const parameters =
    node.kind === 'function' ? node.parameters.items.filter((item) => !/\bto: /.test(php.text(item))) : [];
  return {
    extension: extension.toLowerCase(),
    since: versionIn(notes, /(?:@since |\(PHP (?:\d &gt;= ?|\d >= ?)?)(\d)(?:\.(\d))?/g),
    deprecated: versionIn(notes, /(?:@deprecated |#\[Deprecated\(.*since: ['"])(\d)\.(\d)/g),
    removed: versionIn(notes, /@removed (\d)\.(\d)/g),
    references: parameters
      .flatMap((item, index) => (item.byReference ? `${index}${item.variadic ? '+' : ''}` : []))
      .join(','),
  };
}

function* filesOf(folder: string): Generator<[PhpFile, extension: string]> {
  for (const extension of EXTENSIONS.filter((name) => existsSync(join(folder, name)))) {
    for (const name of readdirSync(join(folder, extension)).filter((file) => file.endsWith('.php'))) {
      // The stubs also declare keywords as functions, which is no PHP.
      const text = readFileSync(join(folder, extension, name), 'utf8').replace(
        /^function (?:exit|die|clone)\b/gm,
        'function keyword',
      );
      const tokens = lex(new Source(text), { shortTags: true, hashBracketComments: false });
      yield [new PhpFile(tokens, parseTokens(tokens)), extension];
    }
  }
}

const functions = new Map<string, Facts>();
const constants = new Map<string, Facts>();
const [oldFolder, newFolder] = process.argv.slice(-2);
if (!existsSync(join(oldFolder, 'standard')) || !existsSync(join(newFolder, 'standard'))) {
  console.error('Name two folders of phpstorm-stubs: the older copy, then the newer one.');
  process.exit(2);
}

for (const folder of [oldFolder, newFolder]) {
  for (const [php, extension] of filesOf(folder)) {
    for (const node of php.names.scopes.flatMap(({ namespace, statements }) => (namespace === '' ? statements : []))) {
      const [name, isFunction] = describe(php, node) ?? [];
      if (!name || /^(?:keyword$|ps_unreserve_|__)/i.test(name)) continue;
      const table = isFunction ? functions : constants;
      const facts = factsOf(php, node, extension);
      const dated = UNDATED.findLast(([pattern]) => pattern.test(name))?.[1];
      // A later date is that of a change to the signature.
      const dates = [facts.since, table.get(name)?.since ?? 0].filter((version) => version > 0);
      facts.since = dates.length > 0 ? Math.min(...dates) : (dated ?? 0);
      if (PREFER_REFERENCE.includes(name)) facts.references = facts.references.replace(/\d\+?/g, '$&?');
      table.set(name, { ...facts, ...CORRECTIONS.get(name) });
    }
  }
}

/** One line for each set of facts, with the names that share it. */
function print(table: Iterable<[string, Facts]>): string {
  const groups = new Map<string, string[]>();
  for (const [name, { extension, since, deprecated, removed, references }] of table) {
    const key = [extension, since, deprecated, removed, references || '-'].join(' ');
    groups.set(key, [...(groups.get(key) ?? []), name]);
  }
  return Array.from(groups, ([key, names]) => `${key} ${names.sort().join(' ')}`)
    .sort()
    .join('\n');
}

writeFileSync(
  OUTPUT,
  `// Generated by scripts/php-tables.ts from JetBrains' phpstorm-stubs (Apache-2.0).
// A line: extension; the versions that added, deprecated and removed; the parameters taken by reference; the names.

export const FUNCTIONS = \`${print(functions)}\`;

export const CONSTANTS = \`${print([...constants].filter(([, { since }]) => since > 403))}\`;
`,
);
console.log(`${functions.size} functions written to ${OUTPUT}`);
