import { isTypoOf, nearestTo, suggest } from '../text/nearest.js';
import { quote } from '../text/quote.js';
import { countAtMost, type Span } from '../text/source.js';
import type { PendingFinding } from './collector.js';
import { commentsWith, type Directive, namesIn, VERBS } from './directives.js';
import type { Catalog, ParsedFile } from './engine.js';
import { COMMENT_RULE, ENGINE_RULES, findingAt } from './finding.js';

interface Mistake extends Span {
  readonly tool: string;
  readonly message: string;
}

const MENTION = /phpcs|linephant/gi;
/** Anything at the start of a comment's line that looks like the name of a tool and a verb. */
const ATTEMPT = /^([ \t/*#<!{@-]*)(phpcs|linephant)([ \t]*:[ \t]*|[-_])([a-z][\w-]*\w)/gim;
/** As other linters spell what `ignore` does. */
const FOR_ONE_LINE = /^(?:disable|ignore|skip)-?(?:next|this|current)?-?line$|^(?:disable|ignore|skip)-?next$|^skip$/;
const FOR_THE_FILE = /^(?:disable|skip)-?file$/;
const MAX_MISTAKES = 100;
const ORIGIN = { rule: { name: COMMENT_RULE }, layer: 0 };

/**
 * Warns of comments that were meant for a linter and do not do what they say. Those for PHP_CodeSniffer count only
 * beside a finding, since code that passes it has to pass here.
 */
export function findMistypedComments(
  parsed: ParsedFile,
  directives: readonly Directive[],
  found: readonly PendingFinding[],
): PendingFinding[] {
  const { source } = parsed.own;
  if (source.text.search(MENTION) < 0) return [];
  const inVerbs = commentsWith(parsed, MENTION).flatMap((comment) => mistypedVerbs(source.text, comment));
  const linesWithVerbs = new Set(inVerbs.map(({ start }) => source.lineAt(start)));
  const inNames = directives
    .filter(({ line }) => !linesWithVerbs.has(line))
    .flatMap((directive) => mistypedNames(directive, parsed.engine.catalog));
  const mistakes = [...inVerbs, ...inNames].slice(0, MAX_MISTAKES);
  if (mistakes.length === 0) return [];

  const lines = found.map(({ finding }) => finding.line).sort((a, b) => a - b);
  const isBesideFinding = ({ start, end }: Span): boolean => {
    const line = source.lineAt(start);
    const next = lines[countAtMost(lines, line - 1)];
    return next !== undefined && (next <= line + 1 || /disable|set/i.test(source.text.slice(start, end)));
  };
  return mistakes
    .filter(
      (mistake) => mistake.tool === 'linephant' || (parsed.engine.obeysForeignComments && isBesideFinding(mistake)),
    )
    .map((mistake) => findingAt(source, mistake, COMMENT_RULE, 'warning', mistake.message))
    .map((finding) => ({ finding, origin: ORIGIN, fix: undefined }));
}

function mistypedVerbs(text: string, comment: Span): Mistake[] {
  return [...text.slice(comment.start, comment.end).matchAll(ATTEMPT)].flatMap((match) => {
    const [whole, lead, tool, separator, typed] = match;
    const isRight = separator === ':' && /^(?:ignore(?:-?file)?|disable|enable|set)$/i.test(typed);
    const verb = isRight ? undefined : intendedVerb(typed.toLowerCase());
    if (!verb) return [];
    const meant = `${tool.toLowerCase()}:${verb}`;
    return {
      start: comment.start + match.index + lead.length,
      end: comment.start + match.index + whole.length,
      tool: tool.toLowerCase(),
      message: `There is no comment ${quote(whole.slice(lead.length))}. Did you mean \`${meant}\`?`,
    };
  });
}

function intendedVerb(typed: string): string | undefined {
  if (FOR_ONE_LINE.test(typed)) return 'ignore';
  if (FOR_THE_FILE.test(typed)) return 'ignoreFile';
  // Too many words of prose are one letter away from `set`.
  const verbs = VERBS.filter((verb) => verb !== 'set');
  const { word, steps } = nearestTo(typed, verbs)!;
  return steps === 0 || isTypoOf(typed, word) ? word : undefined;
}

function mistypedNames(directive: Directive, { rules, vocabulary }: Catalog): Mistake[] {
  const { verb, argument, start, end, tool } = directive;
  if (verb === 'ignoreFile') return [];
  const problemWith = (name: string): string | undefined => {
    if (rules.has(name)) return verb === 'set' ? optionProblem(name) : undefined;
    if (Object.hasOwn(ENGINE_RULES, name)) return `Only \`linephant:ignoreFile\` silences \`${name}\`.`;
    if (verb !== 'set' && vocabulary.isCheck(name)) return undefined;
    const correction = vocabulary.correctionOf(name);
    if (correction) return `There is no ${quote(name, 120)}. Did you mean \`${correction}\`?`;
    // Any other name may be that of a standard or a sniff which we do not know.
    if (tool !== 'linephant' || !/^[a-z][\w-]*$/.test(name)) return undefined;
    // Nearly every rule has a hyphen, so a plain word is more likely the start of a reason.
    const known = [...rules.keys()].filter((rule) => /[-_]/.test(name) || isTypoOf(name, rule));
    return `There is no rule ${quote(name)}.${suggest(name, known) || ' A reason goes after `--`.'}`;
  };
  const optionProblem = (rule: string): string | undefined => {
    const known = Object.keys(rules.get(rule)!.options ?? {});
    const [name = ''] = argument.slice(rule.length).match(/\w+/) ?? [];
    return known.includes(name) ? undefined : `\`${rule}\` has no option ${quote(name)}.${suggest(name, known)}`;
  };
  const names = verb === 'set' ? namesIn(directive).slice(0, 1) : namesIn(directive);
  return names.flatMap((name) => problemWith(name) ?? []).map((message) => ({ start, end, tool, message }));
}
