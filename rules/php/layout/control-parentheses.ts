import { defineRule, isComment, option, Token } from '../../../src/rule-api.js';
import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';
import {
  type Condition,
  conditionListeners,
  isSplitCondition,
  PSR12_SPACING,
  PSR2_SPACING,
} from '../../../src/analysis/layout/conditions.js';

const SQUIZ_SPACING = 'Squiz.WhiteSpace.ControlStructureSpacing';
const FOR = 'Squiz.ControlStructures.ForLoopDeclaration';
const FOREACH = 'Squiz.ControlStructures.ForEachLoopDeclaration';
const PADDING = {
  properties: { requiredSpacesAfterOpen: 'spacesAfterOpen', requiredSpacesBeforeClose: 'spacesBeforeClose' },
} as const;

const LOOP_CODES: Readonly<Record<string, readonly [string, string] | undefined>> = {
  for: [`${FOR}.SpacingAfterOpen`, `${FOR}.SpacingBeforeClose`],
  foreach: [`${FOREACH}.SpaceAfterOpen`, `${FOREACH}.SpaceBeforeClose`],
};

function codesOf({ owner }: Condition, isSplit: boolean, side: 0 | 1): string[] {
  const code = side === 0 ? 'SpacingAfterOpenBrace' : 'SpaceBeforeCloseBrace';
  const loop = LOOP_CODES[owner.kind]?.[side];
  return [
    ...(isSplit ? [] : [`${PSR12_SPACING}.${code}`]),
    `${PSR2_SPACING}.${code}`,
    `${SQUIZ_SPACING}.${code}`,
    ...(loop ? [loop] : []),
  ];
}

export default defineRule({
  name: 'control-parentheses',
  description:
    'Allows no padding inside the parentheses of a control structure. A condition that is split over lines starts ' +
    'below its opening parenthesis, and its closing one starts a line.',
  language: 'php',
  options: {
    spacesAfterOpen: option.integer(0, 'After the opening parenthesis.'),
    spacesBeforeClose: option.integer(0, 'Before the closing parenthesis.'),
    spaceBeforeNot: option.boolean(
      false,
      'Leaves alone the space in `if ( ! $paid)`, which `unary-spacing` can ask for.',
    ),
    split: option.choice(
      ['own-lines', 'first-line', 'any'],
      'own-lines',
      'A split condition stands on lines of its own, starts on the line of its keyword, or does as it likes.',
    ),
  },
  example: { bad: '<?php\nif ( $paid ) {\n    ship();\n}\n', good: '<?php\nif ($paid) {\n    ship();\n}\n' },
  phpcs: {
    [SQUIZ_SPACING]: {},
    [FOR]: PADDING,
    [FOREACH]: PADDING,
    [PSR2_SPACING]: { ...PADDING, options: { split: 'first-line' } },
    [PSR12_SPACING]: { options: { split: 'own-lines' } },
  },
  create(context) {
    const { options, report } = context;
    const { tokens } = context.document;
    const gaps = gapChecks(context);
    const breaks = new LineBreaks(context);

    function checkPadding(condition: Condition, isSplit: boolean): void {
      const { opener, closer } = condition;
      const first = tokens.nextVisible(opener);
      const isBroken = tokens.line(first) > tokens.line(opener);
      const isExempt =
        (options.spaceBeforeNot && tokens.kind(first) === Token.Not) || (isSplit && isComment(tokens.kind(first)));
      if (!isExempt && (!isBroken || options.split === 'first-line')) {
        gaps.after(opener, options.spacesAfterOpen, {
          at: isBroken ? opener : first,
          phpcs: () => codesOf(condition, isSplit, 0),
        });
      }
      // A `for` with no last part may keep the space after its semicolon.
      if (tokens.kind(tokens.previousVisible(closer)) === Token.Semicolon && options.spacesBeforeClose > 0) return;
      gaps.before(closer, options.spacesBeforeClose, { mayBreak: true, phpcs: () => codesOf(condition, isSplit, 1) });
    }

    function checkOwnLines({ keyword, opener, closer }: Condition): void {
      const first = tokens.nextVisible(opener);
      const below = tokens.line(first) - tokens.line(opener);
      if (below !== 1) {
        report({
          at: first,
          message: 'Start a split condition on the line after its opening parenthesis.',
          phpcs: `${PSR12_SPACING}.FirstExpressionLine`,
          fix: () => (below === 0 ? breaks.before(first, keyword, 1) : breaks.removeBlankLinesBefore(first)),
        });
      }
      const distance = tokens.line(closer) - tokens.endLine(tokens.previousVisible(closer));
      if (distance !== 1) {
        report({
          at: closer,
          message: 'Put the closing parenthesis of a split condition on the line after its end.',
          phpcs: `${PSR12_SPACING}.CloseParenthesisLine`,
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
