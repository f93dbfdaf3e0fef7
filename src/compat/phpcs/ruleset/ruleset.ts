import { posix } from 'node:path';
import { PRESETS } from '../../../lint/catalog.js';
import type { Preset } from '../../../lint/preset.js';
import { covers, isCode, sniffOf, withFormerName } from '../codes.js';
import { quote } from '../../../text/quote.js';
import { ConfigError, type RuleOrigin } from '../../../config/config.js';
import type { FileReader } from '../../../config/reader.js';
import { Adjustments } from './adjustments.js';
import { propertyValue } from './property-values.js';
import { SNIFFS } from '../catalog.js';
import { SniffSelection } from '../selection.js';
import { IDLE_WITHOUT, standardNamed, STANDARDS, WORDPRESS_SNIFFS } from '../standards.js';
import { childrenNamed, type Element, parseRulesetXml } from './xml.js';

export interface Pattern {
  readonly text: string;
  readonly includes: boolean;
  readonly relative: boolean;
  /** The sniffs or the code that it is for; undefined for all files. */
  readonly subjects?: readonly string[];
}

const MAX_RULESETS = 50;
const STANDARD_BY_PATH =
  /(?:php_?codesniffer\/.*Standards|wp-coding-standards\/wpcs)\/([\w-]+)(?:\/ruleset\.xml|\/)?$/i;
const KNOWN_ELEMENTS = [
  'description',
  'rule',
  'arg',
  'config',
  'file',
  'exclude-pattern',
  'include-pattern',
  'ini',
  'autoload',
];

const isPath = (ref: string): boolean => /^\.|[/\\]|\.(?:xml|dist|php)$/.test(ref);
const isSilenced = (rule: Element): boolean => childrenNamed(rule, 'severity').some(({ text }) => text.trim() === '0');

/** A phpcs.xml and the files that it refers to, read as PHP_CodeSniffer reads them. */
export class PhpcsXml {
  readonly selection = new SniffSelection();
  /** By sniff or code. What is under the threshold is silenced once all is read. */
  readonly severities = new Map<string, number>();
  readonly presets = new Set<Preset>();
  readonly patterns: Pattern[] = [];
  readonly files: string[] = [];
  /** `<arg>` and `<config>` by name, and short flags under `-`. */
  readonly settings = new Map<string, string>();
  readonly unsupported = new Set<string>();
  /** The whole standards among those, or ones of which we have only some sniffs. */
  readonly missingStandards = new Set<string>();
  readonly adjustments = new Adjustments();
  /** The `<rule>` that turns on each sniff or preset. */
  readonly origins = new Map<string | Preset, RuleOrigin>();
  /** By any of the files. */
  readonly excluded: string[] = [];
  /** Every `ref` and exclusion that may be a sniff or a code. */
  readonly names = new Set<string>();
  private readonly opened = new Set<string>();

  /** `folder` holds the outermost ruleset, and is where PHP_CodeSniffer would run. */
  constructor(
    private readonly readFirst: FileReader,
    readonly folder: string,
  ) {}

  /** Returns the sniffs that the file turns on. An exclusion holds for the whole of its own file, and no further. */
  async read(path: string, text: string): Promise<string[]> {
    if (this.opened.has(path)) return [];
    if (this.opened.add(path).size > MAX_RULESETS)
      throw new ConfigError(`${path}: More than ${MAX_RULESETS} rulesets refer to each other.`);
    const root = parseRulesetXml(path, text);
    const included = new Set<string>();
    const excluded: string[] = [];
    for (const rule of childrenNamed(root, 'rule')) {
      const place = { path, line: rule.line };
      const ref = withFormerName(rule.attributes.ref?.trim() ?? '');
      if (ref === '') throw new ConfigError(`${path}:${rule.line}: This \`<rule>\` has no \`ref\`.`);
      if (!isPath(ref)) this.names.add(ref);
      const wasListed = this.unsupported.has(sniffOf(ref));
      const sniffs = await this.expand(ref, place);
      // To turn off what we lack asks for nothing.
      if (isSilenced(rule) && !wasListed) this.forget(sniffOf(ref));
      this.recordRef(rule, ref, sniffs, path);
      if (isCode(ref) && !isPath(ref)) this.includeCode(ref, included.has(sniffOf(ref)));
      for (const sniff of sniffs) included.add(sniff);
      for (const { attributes } of childrenNamed(rule, 'exclude'))
        excluded.push(withFormerName(attributes.name?.trim() ?? ''));
      this.configure(rule, isCode(ref) && !isPath(ref) ? [ref] : sniffs, place);
    }
    for (const element of root.children) this.readSetting(element, path);
    return this.without([...included], excluded);
  }

  private recordRef(rule: Element, written: string, sniffs: readonly string[], file: string): void {
    const ref = STANDARD_BY_PATH.exec(written)?.[1] ?? written;
    // Another file has recorded its own rules.
    if (isPath(ref)) return;
    const isStandard = !ref.includes('.');
    this.adjustments.record(rule, sniffs, isStandard ? 'standard' : isCode(ref) ? 'code' : 'sniffs');
    const origin = { file, line: rule.line, ...(isStandard ? { standard: ref } : { sniff: ref }) };
    const presets = [...this.presets].filter(({ phpcsNames }) => phpcsNames?.includes(ref));
    const setsProperties = !isStandard && childrenNamed(rule, 'properties').length > 0;
    for (const subject of [...sniffs, ...presets])
      if (setsProperties || !this.origins.has(subject)) this.origins.set(subject, origin);
  }

  private async expand(written: string, { path, line }: { path: string; line: number }): Promise<string[]> {
    const ref = STANDARD_BY_PATH.exec(written)?.[1] ?? written;
    if (!isPath(ref)) return this.sniffsNamed(ref);
    const target = posix.join(posix.dirname(path), ref.replaceAll('\\', '/'));
    if (/^(?:\/|~|\w+:)/.test(ref) || target.split('/')[0] === '..') {
      throw new ConfigError(`${path}:${line}: The ref ${quote(ref)} leaves the repository.`);
    }
    const places = [...new Set([target, posix.join(this.folder, ref), posix.normalize(ref)])]
      .filter((place) => !place.startsWith('..'))
      .map((place) => place.replace(/\/$/, ''));
    const found = ref.endsWith('.php')
      ? undefined
      : await this.readFirst(places.flatMap((place) => [place, posix.join(place, 'ruleset.xml')]));
    if (found) return this.read(found.path, found.text);
    // Installed packages are seldom committed, and a folder of sniffs is code.
    if (/\.(?:xml|dist)$/.test(ref) && !/(?:^|\/)vendor\//.test(target)) {
      throw new ConfigError(`${path}:${line}: The ref ${quote(ref)} names a file that does not exist.`);
    }
    this.unsupported.add(ref);
    if (!/\.php$|(?:^|\/)Sniffs(?:\/|$)/i.test(ref)) this.missingStandards.add(ref);
    return [];
  }

  private sniffsNamed(ref: string): string[] {
    const standard = standardNamed(ref);
    if (standard) {
      this.selection.adoptSettings(standard);
      if (standard.tabWidth && !this.settings.has('tab-width'))
        this.settings.set('tab-width', String(standard.tabWidth));
      return [...standard.sniffs];
    }
    if (SNIFFS.has(sniffOf(ref))) return [sniffOf(ref)];
    // This loads every preset, and no standard has a dot in its name.
    const preset = !ref.includes('.') && PRESETS.values().find(({ phpcsNames }) => phpcsNames?.includes(ref));
    if (preset) {
      this.presets.add(preset);
      return [];
    }
    // Only the ruleset itself takes the `Internal` codes, which are about PHP_CodeSniffer's own troubles.
    if (ref.startsWith('Internal.')) return [];
    const name = sniffOf(ref);
    const sniffs = [...new Set([...SNIFFS.keys(), ...WORDPRESS_SNIFFS].filter((sniff) => covers(name, sniff)))];
    const isWhole = ref.split('.').length > 2 || /^(?:PSR\d|WordPress\.)/.test(ref);
    if (!ref.includes('.') && (sniffs.length === 0 || !isWhole)) this.missingStandards.add(ref);
    if (sniffs.length === 0) this.unsupported.add(name);
    else if (!isWhole) this.unsupported.add(`any sniff of ${ref} beyond the ${sniffs.length} supported`);
    return sniffs;
  }

  /** A code alone turns on its sniff for that one message. */
  private includeCode(code: string, sniffIsOn: boolean): void {
    const { silenced } = this.selection;
    if (!sniffIsOn) silenced.set(sniffOf(code), true);
    if (silenced.get(sniffOf(code))) silenced.set(code, false);
  }

  private configure(rule: Element, subjects: readonly string[], { path }: { path: string }): void {
    const { selection } = this;
    for (const child of rule.children) {
      const text = child.text.trim();
      const refuse = (expected: string): never => {
        throw new ConfigError(
          `${path}:${child.line}: Expected ${expected} in \`<${child.name}>\`, not ${quote(text)}.`,
        );
      };
      if (child.name === 'severity') {
        if (!/^\d+$/.test(text)) refuse('a number');
        for (const subject of subjects) this.severities.set(subject, Number(text));
        for (const subject of subjects) selection.silenced.set(subject, Number(text) === 0);
      } else if (child.name === 'type') {
        const type = text.toLowerCase();
        for (const subject of subjects)
          selection.types.set(subject, type === 'error' || type === 'warning' ? type : refuse('`error` or `warning`'));
      } else if (child.name === 'properties') {
        for (const property of childrenNamed(child, 'property')) this.setProperty(property, subjects);
      } else if (child.name.endsWith('clude-pattern')) {
        this.addPattern(child, subjects);
      } else if (child.name !== 'exclude' && subjects.length > 0) {
        this.unsupported.add(`<${child.name}>`);
      }
    }
  }

  /** On a whole standard or category, a property goes to the sniffs that have it. */
  private setProperty(property: Element, subjects: readonly string[]): void {
    const name = property.attributes.name ?? '';
    const takers = subjects
      .map(sniffOf)
      .filter((sniff) => SNIFFS.get(sniff)?.has(name) || IDLE_WITHOUT[sniff] === name);
    // Where we lack one of the sniffs, the property is likely for that one, which is listed itself.
    if (takers.length === 0 && subjects.length > 0 && subjects.every((subject) => SNIFFS.has(sniffOf(subject)))) {
      this.unsupported.add(`the property ${name}${subjects.length === 1 ? ` of ${sniffOf(subjects[0])}` : ''}`);
    }
    for (const sniff of takers) {
      this.selection.setProperties(sniff, {
        [name]: propertyValue(property, this.selection.properties.get(sniff)?.[name]),
      });
    }
  }

  private addPattern({ name, text, attributes }: Element, subjects?: readonly string[]): void {
    if (text.trim() === '') return;
    this.patterns.push({
      text: text.trim(),
      includes: name === 'include-pattern',
      relative: attributes.type === 'relative',
      subjects,
    });
  }

  private readSetting(element: Element, path: string): void {
    const { name = '-', value = '' } = element.attributes;
    if (element.name === 'file')
      this.files.push(posix.join(posix.dirname(path), element.text.trim().replaceAll('\\', '/')).replace(/\/$/, ''));
    else if (element.name.endsWith('clude-pattern')) this.addPattern(element);
    else if (element.name === 'arg' || element.name === 'config')
      this.settings.set(name, name === '-' ? (this.settings.get(name) ?? '') + value : value);
    else if (!KNOWN_ELEMENTS.includes(element.name)) this.unsupported.add(`<${element.name}>`);
  }

  private forget(name: string): void {
    this.unsupported.delete(name);
    this.missingStandards.delete(name);
  }

  without(sniffs: readonly string[], excluded: readonly string[]): string[] {
    for (const name of excluded) {
      if (isCode(name)) this.selection.silenced.set(name, true);
      else this.forget(name);
    }
    const standards = STANDARDS.flatMap((standard) => (excluded.includes(standard.name) ? standard.sniffs : []));
    this.excluded.push(...excluded);
    for (const name of excluded) this.names.add(name);
    return sniffs.filter((sniff) => !standards.includes(sniff) && !excluded.some((name) => covers(name, sniff)));
  }
}
