// The better-known classes of PHP and its extensions. Written from memory, and not checked against a source.
import { type NodeOf, type PhpFile, shared, symbolKind } from '../../rule-api.js';

export interface BuiltInClass {
  readonly name: string;
  readonly extension: string;
  /** Major * 100 + minor. */
  readonly since: number;
}

const FAMILIES: readonly (readonly [extension: string, since: number, names: string])[] = [
  ['core', 500, 'Exception ReflectionClass ReflectionFunction ReflectionMethod ReflectionProperty'],
  ['core', 704, 'WeakReference'],
  ['core', 800, 'WeakMap'],
  ['core', 801, 'Fiber'],
  ['curl', 505, 'CURLFile'],
  ['date', 502, 'DateTime DateTimeZone'],
  ['date', 503, 'DateInterval DatePeriod'],
  ['date', 505, 'DateTimeImmutable'],
  ['dom', 500, 'DOMDocument DOMXPath'],
  ['fileinfo', 503, 'finfo'],
  ['imagick', 501, 'Imagick ImagickDraw ImagickPixel'],
  ['intl', 503, 'Collator IntlDateFormatter Locale MessageFormatter Normalizer NumberFormatter'],
  ['intl', 504, 'Transliterator'],
  ['memcache', 403, 'Memcache'],
  ['memcached', 502, 'Memcached'],
  ['mysqli', 500, 'mysqli'],
  ['pdo', 501, 'PDO'],
  ['redis', 502, 'Redis'],
  ['simplexml', 500, 'SimpleXMLElement'],
  ['soap', 500, 'SoapClient SoapHeader SoapServer'],
  ['spl', 500, 'ArrayIterator ArrayObject DirectoryIterator RecursiveDirectoryIterator RecursiveIteratorIterator'],
  ['spl', 501, 'SplFileInfo SplFileObject SplObjectStorage'],
  ['spl', 503, 'FilesystemIterator SplFixedArray SplPriorityQueue SplQueue SplStack'],
  ['sqlite3', 503, 'SQLite3'],
  ['tidy', 500, 'tidy'],
  ['xmlreader', 501, 'XMLReader'],
  ['xsl', 500, 'XSLTProcessor'],
  ['zip', 502, 'ZipArchive'],
];

const CLASSES = new Map(
  FAMILIES.flatMap(([extension, since, names]) =>
    names.split(' ').map((name): [string, BuiltInClass] => [name.toLowerCase(), { name, extension, since }]),
  ),
);

export const builtInClass = (name: string): BuiltInClass | undefined => CLASSES.get(name.toLowerCase());

/** The class that a name loads. A type, a `catch` and an `instanceof` work without it. */
export function builtInClassLoaded(php: PhpFile, node: NodeOf<'name'>): BuiltInClass | undefined {
  const isLoaded = node.parent!.kind === 'new' || php.tokens.text(php.tokens.next(node.last)) === '::';
  if (!isLoaded || symbolKind(node) !== 'class') return undefined;
  const found = builtInClass(php.names.resolve(node));
  // Old code has its own `Locale` or `Redis`, and `::class` loads nothing.
  const member = php.tokens.text(php.tokens.next(php.tokens.next(node.last)));
  return found && member !== 'class' && !declaredClasses(php).has(found.name.toLowerCase()) ? found : undefined;
}

const declaredClasses = shared(
  ({ source }: PhpFile) =>
    new Set(Array.from(source.text.matchAll(/\bclass\s+(\w+)/gi), ([, name]) => name.toLowerCase())),
);
