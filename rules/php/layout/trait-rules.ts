import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, breakBefore, setBlankLines } from '../../../src/analysis/layout/line-gaps.js';
import { type Context, defineRule, type NodeOf, Token } from '../../../src/rule-api.js';

const messages = {
  beforeComma: gapMessage(),
  afterComma: gapMessage(),
  beforeBrace: gapMessage<{ isBelowUse: boolean }>(),
  beforeKeyword: gapMessage(),
  afterKeyword: gapMessage(),
  beforeSemicolon: gapMessage(),
  firstRuleMisplaced: () => 'Put the first rule on the line after the opening brace.',
  closerMisplaced: () => 'Put the closing brace on the line after the last rule.',
  sharedLine: () => 'Put each `as` and `insteadof` on a line of its own.',
};

type RuleContext = Context<'php', unknown, typeof messages>;

function checkOpening(context: RuleContext, { first, last, traits }: NodeOf<'traitUse'>): void {
  const { tokens } = context.document;
  const { before, after } = gapChecks(context);
  for (const trait of traits.slice(1)) {
    const comma = tokens.previous(trait.first);
    before(comma, 0, { id: 'beforeComma' });
    after(comma, 1, { id: 'afterComma' });
  }
  const brace = tokens.partner(last);
  before(brace, 1, { id: 'beforeBrace', facts: { isBelowUse: tokens.line(brace) > tokens.line(first) } });
  const opening = withTrailingComments(tokens, brace);
  if (tokens.next(brace) === last || blankLinesAfter(tokens, opening) === 0) return;
  context.report({
    at: brace,
    id: 'firstRuleMisplaced',
    fix: () => setBlankLines(tokens, opening, 0),
  });
}

function checkClosing({ document: { tokens }, report }: RuleContext, { first, last }: NodeOf<'traitUse'>): void {
  if (tokens.previous(last) === tokens.partner(last) || blankLinesAfter(tokens, tokens.previousVisible(last)) === 0)
    return;
  report({
    at: last,
    id: 'closerMisplaced',
    fix: () => breakBefore(tokens, last, first),
  });
}

function checkRule(context: RuleContext, { first, last }: NodeOf<'traitRule'>): void {
  const { tokens } = context.document;
  const { before, after } = gapChecks(context);
  for (let token = first; token <= last; token = tokens.next(token)) {
    const kind = tokens.kind(token);
    if (kind !== Token.As && kind !== Token.Insteadof) continue;
    before(token, 1, { id: 'beforeKeyword' });
    after(token, 1, { id: 'afterKeyword' });
  }
  before(tokens.next(last), 0, { id: 'beforeSemicolon' });
  const previous = tokens.previous(first);
  if (tokens.kind(previous) !== Token.Semicolon || tokens.line(previous) < tokens.line(first)) return;
  context.report({
    at: first,
    id: 'sharedLine',
    fix: () => setBlankLines(tokens, tokens.previousVisible(first), 0),
  });
}

export default defineRule({
  name: 'trait-rules',
  description:
    "Requires one `as` or `insteadof` rule on each line of a trait's block, with single spaces between its words. Each rule changes which method a class gets, and so should be easy to see.",
  language: 'php',
  messages,
  example: {
    bad: '<?php\nclass Order\n{\n    use Dated{\n        touch  as  stamp;\n    }\n}\n',
    good: '<?php\nclass Order\n{\n    use Dated {\n        touch as stamp;\n    }\n}\n',
  },
  create: (context) => ({
    nodes: {
      traitUse(use) {
        if (!use.rules) return;
        checkOpening(context, use);
        checkClosing(context, use);
      },
      traitRule: (rule) => checkRule(context, rule),
    },
  }),
});
