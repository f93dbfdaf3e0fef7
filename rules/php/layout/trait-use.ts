import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, setBlankLines, spanWithGap } from '../../../src/analysis/layout/line-gaps.js';
import { splitList } from '../../../src/analysis/layout/split-declaration.js';
import { type Context, defineRule, type NodeOf, type TokenIndex } from '../../../src/rule-api.js';

const messages = {
  afterUse: gapMessage(),
  notAtTop: () => 'Move the traits to the top of the class.',
  notAfterBrace: () => 'Put the first trait on the line after the opening brace.',
  blankLineAtEnd: () => 'Remove the blank line after the last trait.',
  noBlankLineAfter: () => 'Put a blank line after the last trait.',
  severalTraits: () => 'Give each trait a `use` statement of its own.',
  notGrouped: () => 'Keep the traits of a class together.',
  sharedLine: () => 'Put each trait on a line of its own.',
};

type RuleContext = Context<'php', unknown, typeof messages>;

type Use = NodeOf<'traitUse'>;

function checkStatement(context: RuleContext, use: Use): void {
  const { tokens } = context.document;
  gapChecks(context).after(use.first, 1, { id: 'afterUse' });
  if (use.rules || use.traits.length < 2) return;
  context.report({
    at: tokens.next(use.traits[0].last),
    id: 'severalTraits',
    fix: () => splitList(tokens, use, use.traits),
  });
}

function checkFirst({ document: { tokens }, report }: RuleContext, { first }: Use, brace: TokenIndex): void {
  if (tokens.previous(first) !== brace) return report({ at: first, id: 'notAtTop' });
  const gaps: TokenIndex[] = tokens.line(first) === tokens.line(brace) ? [tokens.previousVisible(first)] : [];
  for (let token = brace; token < first; token = tokens.nextVisible(token)) {
    if (blankLinesAfter(tokens, token) > 0) gaps.push(token);
  }
  if (gaps.length > 0)
    report({ at: first, id: 'notAfterBrace', fix: () => gaps.map((token) => setBlankLines(tokens, token, 0)) });
}

function checkFollowing({ document: { tokens }, report }: RuleContext, { first }: Use, previous: Use): void {
  if (tokens.previous(first) !== previous.last) {
    report({ at: first, id: 'notGrouped' });
  } else if (tokens.line(first) === tokens.line(previous.last)) {
    report({
      at: first,
      id: 'sharedLine',
      fix: () => setBlankLines(tokens, tokens.previousVisible(first), 0),
    });
  }
}

function checkLast({ document: { tokens }, report }: RuleContext, { last }: Use, closer: TokenIndex): void {
  const end = withTrailingComments(tokens, last);
  const endsClass = tokens.nextVisible(end) === closer;
  const hasBlankLine = blankLinesAfter(tokens, end) > 0;
  if (endsClass !== hasBlankLine) return;
  report({
    at: { start: tokens.start(last), end: spanWithGap(tokens, end).end },
    id: endsClass ? 'blankLineAtEnd' : 'noBlankLineAfter',
    fix: () => setBlankLines(tokens, end, endsClass ? 0 : 1),
  });
}

export default defineRule({
  name: 'trait-use',
  description:
    'Requires the traits of a class to come right after its opening brace, one in each `use` statement, with a blank line after the last. A reader then sees first where the class gets its other members from.',
  language: 'php',
  messages,
  example: {
    bad: '<?php\nclass Order\n{\n    use Dated, Priced;\n    public $id;\n}\n',
    good: '<?php\nclass Order\n{\n    use Dated;\n    use Priced;\n\n    public $id;\n}\n',
  },
  create: (context) => ({
    nodes: {
      class({ members, last }) {
        const uses = members.filter((member) => member.kind === 'traitUse');
        uses.forEach((use, index) => {
          checkStatement(context, use);
          if (index === 0) checkFirst(context, use, context.document.tokens.partner(last));
          else checkFollowing(context, use, uses[index - 1]);
          if (index === uses.length - 1) checkLast(context, use, last);
        });
      },
    },
  }),
});
