import { type Context, type Edit, type Node, type TokenIndex } from '../../rule-api.js';
import { lineOfCode } from '../indent/indents.js';
import { LineBreaks } from './line-breaks.js';

export type SplitFault =
  'firstBeside' | 'firstTooLow' | 'sharedLine' | 'blankLine' | 'closerBeside' | 'closerLineIndent' | 'adrift';

/** Arguments or parameters that are split over lines. */
export interface SplitList {
  /** The token from whose line the list is indented. */
  readonly anchor: TokenIndex;
  readonly opener: TokenIndex;
  readonly items: readonly Node[];
  readonly noun: 'argument' | 'parameter' | 'variable';
  readonly mayShareLines: boolean;
  codesOf(fault: SplitFault): readonly string[];
}

/** Each item starts a line, no blank line parts them, and the closing parenthesis starts the line after them. */
export function checkSplitList(context: Context<'php'>, list: SplitList): void {
  const { document, source, report } = context;
  const { tokens } = document;
  const { anchor, opener, items, noun } = list;
  const closer = tokens.partner(opener);
  const breaks = new LineBreaks(context);

  // Once the parenthesis is back beside its name, the list may not be split at all.
  const isAdrift = tokens.line(opener) > tokens.endLine(noun === 'variable' ? tokens.previous(opener) : anchor);

  if (isAdrift && tokens.line(opener) === tokens.line(closer)) {
    const phpcs = [
      ...list.codesOf('adrift'),
      ...(items.length > 1 && !list.mayShareLines ? list.codesOf('sharedLine') : []),
    ];
    if (phpcs.length > 0) report({ at: opener, message: `Join this list of ${noun}s to the line above.`, phpcs });
    return;
  }

  function checkBlankLines(after: TokenIndex, before: TokenIndex): void {
    for (let token = after; token < before; token = tokens.nextVisible(token)) {
      const next = tokens.nextVisible(token);
      const isLeading = token === opener && list.codesOf('firstTooLow').length > 0;
      const fix = (): Edit => breaks.removeBlankLinesBefore(next);
      if (isLeading && tokens.line(next) - tokens.line(token) > 1) {
        report({
          at: next,
          message: 'Remove the blank line after the opening parenthesis.',
          phpcs: list.codesOf('firstTooLow'),
          fix,
        });
        continue;
      }
      for (let line = tokens.endLine(token) + 1; line < tokens.line(next); line++) {
        report({
          at: { start: source.lineStart(line), end: source.lineStart(line + 1) },
          message: `Remove this blank line from the list of ${noun}s.`,
          phpcs: list.codesOf('blankLine'),
          fix,
        });
      }
    }
  }

  items.forEach(({ first, last }, index) => {
    const previous = tokens.previous(first);
    checkBlankLines(index === 0 ? opener : items[index - 1].last, first);
    if (tokens.line(first) > tokens.line(previous) || (index > 0 ? list.mayShareLines : isAdrift)) return;
    report({
      at: { start: tokens.start(first), end: Math.min(tokens.end(first), source.lineEnd(tokens.line(first))) },
      message:
        index === 0
          ? `Start a split list of ${noun}s on the line after its opening parenthesis.`
          : `Put each ${noun} of a split list on a line of its own.`,
      phpcs: list.codesOf(index === 0 ? 'firstBeside' : 'sharedLine'),
      fix: () =>
        isAdrift
          ? undefined
          : [breaks.before(tokens.nextVisible(previous), anchor, 1), ...breaks.follow(first, last, anchor, 1)],
    });
  });

  checkBlankLines(items.at(-1)?.last ?? opener, closer);
  if (tokens.endLine(tokens.previousVisible(closer)) === tokens.line(closer) && items.length > 0) {
    const isIndented = source.indentOf(lineOfCode(tokens, closer)) !== source.indentOf(lineOfCode(tokens, anchor));
    report({
      at: closer,
      message: `Put the closing parenthesis of a split list of ${noun}s on a line of its own.`,
      phpcs: [...list.codesOf('closerBeside'), ...(isIndented ? list.codesOf('closerLineIndent') : [])],
      fix: () => (isAdrift ? undefined : breaks.before(closer, anchor)),
    });
  }
}
