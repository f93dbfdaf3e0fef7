import { defineRule, isComment, type NodeKind, option, Token } from '../../../src/rule-api.js';
import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { type Condition, conditionListeners, isSplitCondition } from '../../../src/analysis/layout/conditions.js';

interface PaddingFacts {
  readonly structure: NodeKind;
  readonly isSplit: boolean;
}

export default defineRule({
  name: 'control-parentheses',
  description:
    'Forbids padding inside the parentheses of a control structure, and requires a split condition to have lines of its own between them. It is then clear where the condition ends and the body starts.',
  language: 'php',
  options: {
    spacesAfterOpen: option.spaces(0, 'The spaces after the opening parenthesis.'),
    spacesBeforeClose: option.spaces(0, 'The spaces before the closing parenthesis.'),
    spaceBeforeNot: option.boolean(false, 'Allows the space in `if ( ! $paid)`, which `unary-spacing` can ask for.'),
    allowCloserOnOwnLine: option.boolean(
      true,
      'Unless `split` is `own-lines`, the closing parenthesis may start a line.',
    ),
    split: option.choice(
      ['own-lines', 'first-line', 'any'],
      'own-lines',
      'Whether a split condition has lines of its own, starts on the line of its keyword, or may do either.',
      { noOpinion: 'any' },
    ),
  },
  messages: {
    afterOpener: gapMessage<PaddingFacts & { isBeforeComment: boolean }>(),
    beforeCloser: gapMessage<PaddingFacts>(),
    misplacedStart: () => 'Start a split condition on the line after its opening parenthesis.',
    misplacedCloser: () => 'Put the closing parenthesis of a split condition on the line after its end.',
  },
  example: { bad: '<?php\nif ( $paid ) {\n    ship();\n}\n', good: '<?php\nif ($paid) {\n    ship();\n}\n' },
  create(context) {
    const { options, report } = context;
    const { tokens } = context.document;
    const gaps = gapChecks(context);
    const breaks = new LineBreaks(context);

    function checkPadding({ owner, opener, closer }: Condition, isSplit: boolean): void {
      const first = tokens.nextVisible(opener);
      const isBroken = tokens.line(first) > tokens.line(opener);
      const isBeforeComment = isComment(tokens.kind(first));
      const isExempt = (options.spaceBeforeNot && tokens.kind(first) === Token.Not) || (isSplit && isBeforeComment);
      if (!isExempt && (!isBroken || options.split === 'first-line')) {
        gaps.after(opener, options.spacesAfterOpen, {
          at: isBroken ? opener : first,
          id: 'afterOpener',
          facts: { structure: owner.kind, isSplit, isBeforeComment },
        });
      }
      // A `for` with no last part may keep the space after its semicolon.
      const followsSemicolon = tokens.kind(tokens.previousVisible(closer)) === Token.Semicolon;
      if (followsSemicolon && options.spacesBeforeClose > 0 && tokens.spaceBefore(closer) === ' ') return;
      gaps.before(closer, options.spacesBeforeClose, {
        mayBreak: options.allowCloserOnOwnLine,
        id: 'beforeCloser',
        facts: { structure: owner.kind, isSplit },
      });
    }

    function checkOwnLines({ keyword, opener, closer }: Condition): void {
      const first = tokens.nextVisible(opener);
      const below = tokens.line(first) - tokens.line(opener);
      if (below !== 1) {
        report({
          at: first,
          id: 'misplacedStart',
          fix: () => (below === 0 ? breaks.before(first, keyword, 1) : breaks.removeBlankLinesBefore(first)),
        });
      }
      const distance = tokens.line(closer) - tokens.endLine(tokens.previousVisible(closer));
      if (distance !== 1) {
        report({
          at: closer,
          id: 'misplacedCloser',
          fix: () => (distance === 0 ? breaks.before(closer, keyword) : breaks.removeBlankLinesBefore(closer)),
        });
      }
    }

    return {
      nodes: conditionListeners(tokens, (condition) => {
        const isSplit = isSplitCondition(tokens, condition);
        if (isSplit && options.split === 'own-lines') checkOwnLines(condition);
        else checkPadding(condition, isSplit);
      }),
    };
  },
});
