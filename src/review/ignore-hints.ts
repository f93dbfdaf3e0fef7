import { stopsLinting, type Finding } from '../lint/finding.js';
import { loadLanguage } from '../lint/languages.js';
import type { LanguageName } from '../lint/rule-set.js';
import type { Document } from '../text/language.js';
import { Source } from '../text/source.js';
import { commentPlaces, MARKUP, PHP_BLOCK, SQL, type CommentPlaces, type CommentSyntax } from './comment-places.js';
import type { Lintable } from './examine.js';

const LONGEST_EXCERPT = 70;
const STARTS_WITH_OPEN_TAG = /^\s*<\?(?!xml)/;
/** Such a comment is about the line below it, so none may come between them. */
const DIRECTIVE_LINE = /^\W*(?:php\W+)?(?:(?:phpcs|linephant):ignore\b|codingStandardsIgnoreLine|phpstan-ignore)/i;

/** One comment to add to a file. */
export interface IgnoreStep {
  readonly verb: 'ignore' | 'disable' | 'enable' | 'ignoreFile';
  readonly where: 'above' | 'below' | 'at-end' | 'after-open-tag';
  readonly line: number;
  readonly syntax: CommentSyntax;
  /** The start of that line. A review comment quotes it, since a push may change its number. */
  readonly excerpt: string;
}

export interface IgnoreInput {
  readonly file: Lintable;
  readonly reported: readonly Finding[];
}

type Step = Omit<IgnoreStep, 'excerpt'>;

/** For each finding, the comments that silence it. There are none where the file has no place for one. */
export async function ignoreHints({ file, reported }: IgnoreInput, parsed?: Document): Promise<IgnoreStep[][]> {
  const source = Source.decode(file.bytes);
  const { language } = file.ruleSet.layers[0];
  const quoted = (steps: Step[]): IgnoreStep[] =>
    steps.map((step) => ({ ...step, excerpt: excerptOf(source.lineText(step.line)) }));
  if (reported.some(stopsLinting)) return reported.map(() => quoted(ignoreFileSteps(language, source)));

  const document = parsed ?? (await loadLanguage(language)).parse(source, { path: file.path });
  const places = commentPlaces(language, document);
  const lines = new Set(reported.map(({ line }) => line));
  const steps = new Map(Array.from(lines, (line) => [line, quoted(ignoreLineSteps(language, source, places, line))]));
  return reported.map(({ line }) => steps.get(line)!);
}

export function excerptOf(line: string): string {
  const text = line.trim();
  if (text.length <= LONGEST_EXCERPT) return text;
  const start = text.slice(0, LONGEST_EXCERPT - 1);
  const space = start.lastIndexOf(' ');
  return space > LONGEST_EXCERPT / 2 ? `${start.slice(0, space)} …` : `${start.replace(/[\uD800-\uDBFF]$/, '')}…`;
}

function ignoreLineSteps(language: LanguageName, source: Source, places: CommentPlaces, line: number): Step[] {
  const [above, atEnd] = [places.above(line), places.atEnd(line)];
  // PHP tags above the first would come before `declare` and `namespace`, which PHP refuses.
  if (language === 'php' && above?.[0].startsWith('<?') && STARTS_WITH_OPEN_TAG.test(source.lineText(line))) {
    return [{ verb: 'ignore', where: 'after-open-tag', line, syntax: PHP_BLOCK }];
  }
  const followsDirective = line > 1 && DIRECTIVE_LINE.test(source.lineText(line - 1));
  if (above && !(followsDirective && atEnd)) return [{ verb: 'ignore', where: 'above', line, syntax: above }];
  if (atEnd) return [{ verb: 'ignore', where: 'at-end', line, syntax: atEnd }];

  let [first, next] = [line, line + 1];
  while (first > 1 && !places.above(first)) first--;
  while (next <= source.lineCount && !places.above(next)) next++;
  const opening = first === 1 && language === 'php' ? undefined : places.above(first);
  if (!opening) return [];
  const disable: Step = { verb: 'disable', where: 'above', line: first, syntax: opening };
  if (next > source.lineCount) return [disable];
  return [disable, { verb: 'enable', where: 'below', line: next - 1, syntax: places.above(next)! }];
}

/** Such a file cannot be parsed, so its first line decides. */
function ignoreFileSteps(language: LanguageName, source: Source): Step[] {
  const verb = 'ignoreFile';
  if (language === 'text') return [];
  if (language === 'php') {
    const tag = source.text.search(/<\?(?!xml)/);
    if (tag >= 0) return [{ verb, where: 'after-open-tag', line: source.lineAt(tag), syntax: PHP_BLOCK }];
  }
  const where = /^\s*<\?xml/.test(source.lineText(1)) ? 'at-end' : 'above';
  return [{ verb, where, line: 1, syntax: language === 'sql' ? SQL : MARKUP }];
}
