import { isInSplitArray } from '../../../src/analysis/array-brackets.js';
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import {
  defineRule,
  isCloser,
  isComment,
  isOpener,
  type Node,
  type NodeKind,
  option,
  type PhpFile,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

/** Their commas have rules of their own. */
const OTHERS: readonly NodeKind[] = ['arguments', 'parameters', 'closureUses', 'isset', 'unset', 'class', 'traitUse'];

export interface CommaFacts {
  readonly isInArray: boolean;
  /** It belongs to an array, or to the `[]` form of a list, that is on one line and in no longer array. */
  readonly isInOneLineArray: boolean;
  /** What the nearest parentheses around the comma belong to, even with other brackets in between. */
  readonly parentheses: NodeKind | undefined;
  /** The token before those. */
  readonly parenthesesFollow: Token | undefined;
  /** No item stands on this side of the comma. */
  readonly isBesideNothing: boolean;
}

function parenthesesAround(php: PhpFile, comma: TokenIndex): Pick<CommaFacts, 'parentheses' | 'parenthesesFollow'> {
  const { tokens } = php;
  let opener = tokens.enclosing(comma);
  while (opener >= 0 && tokens.kind(opener) !== Token.OpenParen) opener = tokens.enclosing(opener);
  if (opener < 0) return { parentheses: undefined, parenthesesFollow: undefined };
  return { parentheses: php.ownerOf(opener).kind, parenthesesFollow: tokens.kind(tokens.previous(opener)) };
}

const isOneLineArray = ({ tokens }: PhpFile, node: Node): boolean =>
  (node.kind === 'array' || (node.kind === 'list' && node.short)) &&
  tokens.line(tokens.partner(node.last)) === tokens.line(node.last) &&
  !isInSplitArray(tokens, node);

export default defineRule({
  name: 'comma-spacing',
  description:
    'Requires a space after each comma of an array or another list, and none before it. The space shows where one item ends and the next starts. Lists of arguments, parameters, interfaces and traits have their own rules.',
  language: 'php',
  options: {
    exact: option.boolean(false, 'Allows no more than one space, so that items are not lined up.'),
    mayStartLine: option.boolean(true, 'Allows a comma at the start of a line.'),
    allLists: option.boolean(false, 'Also checks arguments, parameters and the other lists that have their own rules.'),
    trailingComments: option.boolean(
      false,
      'Requires a comment at the end of a line to follow the comma, after one space.',
    ),
  },
  messages: {
    beforeComma: gapMessage<CommaFacts & { followsHeredoc: boolean; followsOldHeredoc: boolean }>(),
    afterComma: gapMessage<CommaFacts & { isOneTab: boolean }>(),
    afterComment: () => 'Put this comma before the comment.',
    beforeComment: gapMessage(),
  },
  sameFaultAs: { beforeComma: ['argument-commas'], afterComma: ['argument-commas'] },
  example: { bad: "<?php\n$days = ['Mon','Tue' , 'Wed'];\n", good: "<?php\n$days = ['Mon', 'Tue', 'Wed'];\n" },
  create(context) {
    const { document, options, source, report } = context;
    const { tokens } = document;
    const { before, after } = gapChecks(context);
    const breaks = new LineBreaks(context);

    const isChecked = (comma: TokenIndex): boolean =>
      options.allLists || !OTHERS.includes(document.ownerOf(comma).kind);

    const factsOf = (comma: TokenIndex): Omit<CommaFacts, 'isBesideNothing'> => ({
      isInArray: document.ownerOf(comma).kind === 'array',
      isInOneLineArray: isOneLineArray(document, document.ownerOf(comma)),
      ...parenthesesAround(document, comma),
    });

    function checkBefore(comma: TokenIndex): void {
      const previous = tokens.previous(comma);
      const follows = tokens.kind(previous);
      if (previous === comma - 1) return;
      const hasComment = tokens.previousVisible(comma) !== previous;
      const isEmptySlot = follows === Token.Comma || isOpener(follows);
      if (
        options.trailingComments &&
        hasComment &&
        !isEmptySlot &&
        (tokens.startsLine(comma) || tokens.endsLine(comma))
      ) {
        if (isChecked(comma)) report({ at: comma, id: 'afterComment', fix: () => breaks.pullUp(comma, '') });
        return;
      }
      if (tokens.kind(comma - 1) !== Token.Whitespace || (options.mayStartLine && tokens.startsLine(comma))) return;
      if ((follows === Token.Comma && !(options.trailingComments && hasComment)) || !isChecked(comma)) return;
      // Before PHP 7.3, the end of a heredoc had no indent and needed its line to itself.
      const followsHeredoc = follows === Token.HeredocEnd;
      const facts = {
        ...factsOf(comma),
        isBesideNothing: isEmptySlot && !hasComment,
        followsHeredoc,
        followsOldHeredoc:
          followsHeredoc && tokens.startsLine(comma) && source.indentOf(tokens.endLine(previous)) === '',
      };
      before(comma, 0, { id: 'beforeComma', facts });
    }

    function checkAfter(comma: TokenIndex): void {
      const next = tokens.kind(tokens.nextVisible(comma));
      const isBesideNothing = next === Token.Comma || isCloser(next);
      if (tokens.kind(comma + 1) !== Token.Whitespace) {
        if (isBesideNothing) return;
      } else if (tokens.endsLine(comma) || tokens.spaceAfter(comma) === ' ') return;
      else if (isComment(next) && tokens.line(tokens.next(comma)) > tokens.line(comma)) {
        if (options.trailingComments && isChecked(comma)) after(comma, 1, { id: 'beforeComment' });
        return;
      } else if (!options.exact) return;
      if (isChecked(comma))
        after(comma, 1, {
          id: 'afterComma',
          facts: { ...factsOf(comma), isBesideNothing, isOneTab: tokens.spaceAfter(comma) === '\t' },
        });
    }

    return {
      tokens: {
        [Token.Comma](comma) {
          checkBefore(comma);
          checkAfter(comma);
        },
      },
    };
  },
});
