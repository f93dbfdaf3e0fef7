import { type Context, defineRule, type NodeOf, Token } from '../../../src/rule-api.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, breakBefore, setBlankLines } from '../../../src/analysis/layout/line-gaps.js';

const SNIFF = 'PSR12.Traits.UseDeclaration';

function checkOpening(context: Context<'php'>, { first, last, traits }: NodeOf<'traitUse'>): void {
  const { tokens } = context.document;
  const { before, after } = gapChecks(context);
  for (const trait of traits.slice(1)) {
    const comma = tokens.previous(trait.first);
    before(comma, 0, { phpcs: `${SNIFF}.SpaceBeforeComma` });
    after(comma, 1, { phpcs: `${SNIFF}.SpaceAfterComma` });
  }
  const brace = tokens.partner(last);
  const newLine = tokens.line(brace) > tokens.line(first) ? [`${SNIFF}.OpenBraceNewLine`] : [];
  before(brace, 1, { phpcs: [...newLine, `${SNIFF}.SpaceBeforeOpeningBrace`] });
  const opening = withTrailingComments(tokens, brace);
  if (tokens.next(brace) === last || blankLinesAfter(tokens, opening) === 0) return;
  context.report({
    at: brace,
    message: 'Put the first rule on the line after the opening brace.',
    phpcs: `${SNIFF}.SpaceAfterOpeningBrace`,
    fix: () => setBlankLines(tokens, opening, 0),
  });
}

function checkClosing({ document: { tokens }, report }: Context<'php'>, { first, last }: NodeOf<'traitUse'>): void {
  if (tokens.previous(last) === tokens.partner(last) || blankLinesAfter(tokens, tokens.previousVisible(last)) === 0)
    return;
  report({
    at: last,
    message: 'Put the closing brace on the line after the last rule.',
    phpcs: `${SNIFF}.SpaceBeforeClosingBrace`,
    fix: () => breakBefore(tokens, last, first),
  });
}

function checkRule(context: Context<'php'>, { first, last }: NodeOf<'traitRule'>): void {
  const { tokens } = context.document;
  const { before, after } = gapChecks(context);
  for (let token = first; token <= last; token = tokens.next(token)) {
    const kind = tokens.kind(token);
    if (kind !== Token.As && kind !== Token.Insteadof) continue;
    before(token, 1, { phpcs: `${SNIFF}.SpaceBefore${Token[kind]}` });
    after(token, 1, { phpcs: `${SNIFF}.SpaceAfter${Token[kind]}` });
  }
  before(tokens.next(last), 0, { phpcs: `${SNIFF}.SpaceBeforeSemicolon` });
  const previous = tokens.previous(first);
  if (tokens.kind(previous) !== Token.Semicolon || tokens.line(previous) < tokens.line(first)) return;
  context.report({
    at: first,
    message: 'Put each `as` and `insteadof` on a line of its own.',
    phpcs: `${SNIFF}.ConflictSameLine`,
    fix: () => setBlankLines(tokens, tokens.previousVisible(first), 0),
  });
}

export default defineRule({
  name: 'trait-rules',
  description: 'Lays out the block of `as` and `insteadof` rules of a trait: one rule a line, with single spaces.',
  language: 'php',
  example: {
    bad: '<?php\nclass Order\n{\n    use Dated{\n        touch  as  stamp;\n    }\n}\n',
    good: '<?php\nclass Order\n{\n    use Dated {\n        touch as stamp;\n    }\n}\n',
  },
  phpcs: { [SNIFF]: {} },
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
