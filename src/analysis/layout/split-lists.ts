import { type Context, type Edit, type Node, type TokenIndex } from '../../rule-api.js';
import { indentWidth, lineOfCode, USUAL_TAB_WIDTH } from '../indent/indents.js';
import type { Callee } from './call-lists.js';
import { LineBreaks } from './line-breaks.js';

export interface ListFacts {
  readonly noun: 'argument' | 'parameter' | 'variable';
  readonly owner: Callee | 'function' | 'arrow function';
}

/** The messages for the reports of `checkSplitList`. */
export const SPLIT_LIST_MESSAGES = {
  firstBesideOpener: ({ noun }: ListFacts) =>
    `Start a split list of ${noun}s on the line after its opening parenthesis.`,
  sharedLine: ({ noun }: ListFacts) => `Put each ${noun} of a split list on a line of its own.`,
  blankLine: ({ noun, isBeforeFirstArgument }: ListFacts & { isBeforeFirstArgument: boolean }) =>
    isBeforeFirstArgument
      ? 'Remove the blank line after the opening parenthesis.'
      : `Remove this blank line from the list of ${noun}s.`,
  /** `isUnderOpening`: its line has the indent of the one that opens the list, or starts inside a string. */
  closerBesideLast: ({ noun }: ListFacts & { isUnderOpening: boolean }) =>
    `Put the closing parenthesis of a split list of ${noun}s on a line of its own.`,
  detached: ({ noun }: ListFacts & { count: number }) => `Join this list of ${noun}s to the line above.`,
};

/** Arguments or parameters that are split over lines. */
export interface SplitList extends ListFacts {
  /** The token from whose line the list is indented. */
  readonly anchor: TokenIndex;
  readonly opener: TokenIndex;
  readonly items: readonly Node[];
  readonly mayShareLines: boolean;
}

/** Each item starts a line, no blank line separates them, and the closing parenthesis starts the line after them. */
export function checkSplitList(context: Context<'php', unknown, typeof SPLIT_LIST_MESSAGES>, list: SplitList): void {
  const { document, source, report } = context;
  const { tokens } = document;
  const { anchor, opener, items, noun, owner } = list;
  const closer = tokens.partner(opener);
  const breaks = new LineBreaks(context);

  // Once the parenthesis is back beside its name, the list may not be split at all.
  const isDetached = tokens.line(opener) > tokens.endLine(noun === 'variable' ? tokens.previous(opener) : anchor);

  if (isDetached && tokens.line(opener) === tokens.line(closer)) {
    if (noun === 'argument' || items.length > 1)
      report({ at: opener, id: 'detached', facts: { noun, owner, count: items.length } });
    return;
  }

  function checkBlankLines(after: TokenIndex, before: TokenIndex): void {
    for (let token = after; token < before; token = tokens.nextVisible(token)) {
      const next = tokens.nextVisible(token);
      const isLeading = token === opener && noun === 'argument' && owner !== 'anonymous class';
      const fix = (): Edit => breaks.removeBlankLinesBefore(next);
      if (isLeading && tokens.line(next) - tokens.line(token) > 1) {
        report({ at: next, id: 'blankLine', facts: { noun, owner, isBeforeFirstArgument: true }, fix });
        continue;
      }
      for (let line = tokens.endLine(token) + 1; line < tokens.line(next); line++) {
        report({
          at: { start: source.lineStart(line), end: source.lineStart(line + 1) },
          id: 'blankLine',
          facts: { noun, owner, isBeforeFirstArgument: false },
          fix,
        });
      }
    }
  }

  function isUnderOpening(): boolean {
    const line = tokens.line(closer);
    if (lineOfCode(tokens, closer) < line) return true;
    const widthAt = (each: number): number => indentWidth(source, each, context.tabWidth || USUAL_TAB_WIDTH);
    return widthAt(line) === widthAt(lineOfCode(tokens, anchor));
  }

  items.forEach(({ first, last }, index) => {
    const previous = tokens.previous(first);
    checkBlankLines(index === 0 ? opener : items[index - 1].last, first);
    if (tokens.line(first) > tokens.line(previous) || (index > 0 ? list.mayShareLines : isDetached)) return;
    report({
      at: { start: tokens.start(first), end: Math.min(tokens.end(first), source.lineEnd(tokens.line(first))) },
      id: index === 0 ? 'firstBesideOpener' : 'sharedLine',
      facts: { noun, owner },
      fix: () =>
        isDetached
          ? undefined
          : [breaks.before(tokens.nextVisible(previous), anchor, 1), ...breaks.follow(first, last, anchor, 1)],
    });
  });

  checkBlankLines(items.at(-1)?.last ?? opener, closer);
  if (tokens.endLine(tokens.previousVisible(closer)) === tokens.line(closer) && items.length > 0) {
    report({
      at: closer,
      id: 'closerBesideLast',
      facts: { noun, owner, isUnderOpening: isUnderOpening() },
      fix: () => (isDetached ? undefined : breaks.before(closer, anchor)),
    });
  }
}
