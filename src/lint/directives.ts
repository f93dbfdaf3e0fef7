import { countAtMost, type Source, type Span } from '../text/source.js';
import type { ParsedFile } from './engine.js';

export const VERBS = ['ignore', 'disable', 'enable', 'ignoreFile', 'set'] as const;
export type Verb = (typeof VERBS)[number];

/** A comment that speaks to the linter. */
export interface Directive extends Span {
  /** Whom it speaks to. */
  readonly tool: 'linephant' | 'phpcs';
  readonly verb: Verb;
  /** What follows the verb, without the reason after `--`. */
  readonly argument: string;
  readonly line: number;
  /** No code shares its line. */
  readonly standsAlone: boolean;
  /** Nor does a PHP tag. */
  readonly fillsLine: boolean;
}

const MENTION = /phpcs:|linephant:|@codingStandards/gi;
const DIRECTIVE =
  /^[ \t/*#<!{-]*(?:@?(phpcs|linephant):(ignore-?file|ignore|disable|enable|set)|@codingStandards(IgnoreFile|IgnoreLine|IgnoreStart|IgnoreEnd|ChangeSetting))\b(?:[.:;](?!\S))?(.*)/gim;
const ARGUMENT_END = /--|\*\/|\?>/;
const BEFORE_A_LONE_COMMENT = /^[ \t]*(?:<\?(?:php)?[ \t]*)?$/i;
const AFTER_A_LONE_COMMENT = /^[ \t]*(?:\?>[ \t]*)?$/;

const SPELLINGS: Readonly<Record<string, Verb>> = {
  ignorefile: 'ignoreFile',
  'ignore-file': 'ignoreFile',
  ignoreline: 'ignore',
  ignorestart: 'disable',
  ignoreend: 'enable',
  changesetting: 'set',
};

/**
 * The comments that hold a match of a global pattern, in order, from each of the file's languages: `<!-- -->` speaks in
 * the markup of a PHP file too.
 */
export function commentsWith(parsed: ParsedFile, mention: RegExp): Span[] {
  const offsets = Array.from(parsed.own.source.text.matchAll(mention), ({ index }) => index);
  if (offsets.length === 0) return [];
  const holdsMatch = ({ start, end }: Span): boolean => offsets[countAtMost(offsets, start - 1)] < end;
  const comments = parsed.engine.layers.flatMap(
    (_, layer) => parsed.document(layer)?.comments().filter(holdsMatch) ?? [],
  );
  return [...new Map(comments.map((each) => [each.start, each])).values()].sort((a, b) => a.start - b.start);
}

/** The rules, sniffs or codes that a comment names. None means all. */
export function namesIn({ argument }: Directive): string[] {
  return argument.split(',').flatMap((part) => part.trim().split(/\s/)[0] || []);
}

/** In order. */
export function findDirectives(parsed: ParsedFile): Directive[] {
  const { source } = parsed.own;
  const directives = commentsWith(parsed, MENTION).flatMap((comment) =>
    directivesIn(source, comment, parsed.engine.obeysForeignComments),
  );
  return [...new Map(directives.map((each) => [each.start, each])).values()].sort((a, b) => a.start - b.start);
}

export function directivesIn(source: Source, comment: Span, foreignToo: boolean): Directive[] {
  const text = source.text.slice(comment.start, comment.end);
  if (text.search(MENTION) < 0) return [];
  const matches = [...text.matchAll(DIRECTIVE)].filter(([, tool]) => foreignToo || /linephant/i.test(tool ?? ''));
  return matches.map(({ 0: whole, 1: tool, 2: word, 3: formerWord, 4: rest, index }) => {
    const spelling = (word ?? formerWord).toLowerCase();
    const verb = SPELLINGS[spelling] ?? (spelling as Verb);
    const start = comment.start + index;
    const line = source.lineAt(start);
    const before = source.text.slice(source.lineStart(line), comment.start);
    const after = source.text.slice(comment.end, source.lineEnd(line));
    return {
      tool: tool?.toLowerCase() === 'linephant' ? 'linephant' : 'phpcs',
      verb,
      // The older forms name no sniffs: what follows them is prose.
      argument: word || verb === 'set' ? rest.split(ARGUMENT_END)[0].trim() : '',
      start,
      end: start + whole.length,
      line,
      standsAlone: BEFORE_A_LONE_COMMENT.test(before) && AFTER_A_LONE_COMMENT.test(after),
      fillsLine: (before + after).trim() === '',
    };
  });
}
