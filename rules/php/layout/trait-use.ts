import { type Context, defineRule, type NodeOf, type TokenIndex } from '../../../src/rule-api.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, setBlankLines, spanWithGap } from '../../../src/analysis/layout/line-gaps.js';
import { splitList } from '../../../src/analysis/layout/split-declaration.js';

const SNIFF = 'PSR12.Traits.UseDeclaration';

type Use = NodeOf<'traitUse'>;

function checkStatement(context: Context<'php'>, use: Use): void {
  const { tokens } = context.document;
  gapChecks(context).after(use.first, 1, { phpcs: `${SNIFF}.${use.rules ? 'SpaceAfterUse' : 'SpaceAfterAs'}` });
  if (use.rules || use.traits.length < 2) return;
  context.report({
    at: tokens.next(use.traits[0].last),
    message: 'Give each trait a `use` statement of its own.',
    phpcs: `${SNIFF}.MultipleImport`,
    fix: () => splitList(tokens, use, use.traits),
  });
}

function checkFirst({ document: { tokens }, report }: Context<'php'>, { first }: Use, brace: TokenIndex): void {
  const flag = (message: string, gaps: TokenIndex[]): void =>
    report({
      at: first,
      message,
      phpcs: `${SNIFF}.UseAfterBrace`,
      fix: () => (gaps.length > 0 ? gaps.map((token) => setBlankLines(tokens, token, 0)) : undefined),
    });
  if (tokens.previous(first) !== brace) return flag('Move the traits to the top of the class.', []);
  const gaps: TokenIndex[] = tokens.line(first) === tokens.line(brace) ? [tokens.previousVisible(first)] : [];
  for (let token = brace; token < first; token = tokens.nextVisible(token)) {
    if (blankLinesAfter(tokens, token) > 0) gaps.push(token);
  }
  if (gaps.length > 0) flag('Put the first trait on the line after the opening brace.', gaps);
}

function checkFollowing({ document: { tokens }, report }: Context<'php'>, { first }: Use, previous: Use): void {
  if (tokens.previous(first) !== previous.last) {
    report({ at: first, message: 'Keep the traits of a class together.', phpcs: `${SNIFF}.NotGrouped` });
  } else if (tokens.line(first) === tokens.line(previous.last)) {
    report({
      at: first,
      message: 'Put each trait on a line of its own.',
      phpcs: `${SNIFF}.SpacingBeforeImport`,
      fix: () => setBlankLines(tokens, tokens.previousVisible(first), 0),
    });
  }
}

function checkLast({ document: { tokens }, report }: Context<'php'>, { last }: Use, closer: TokenIndex): void {
  const end = withTrailingComments(tokens, last);
  const endsClass = tokens.nextVisible(end) === closer;
  const hasBlankLine = blankLinesAfter(tokens, end) > 0;
  if (endsClass !== hasBlankLine) return;
  report({
    at: { start: tokens.start(last), end: spanWithGap(tokens, end).end },
    message: `${endsClass ? 'Remove the' : 'Put a'} blank line after the last trait.`,
    phpcs: `${SNIFF}.${endsClass ? 'BlankLineAfterLastUse' : 'NoBlankLineAfterUse'}`,
    fix: () => setBlankLines(tokens, end, endsClass ? 0 : 1),
  });
}

export default defineRule({
  name: 'trait-use',
  description:
    'Lists the traits of a class right after its opening brace, one a statement, with a blank line after the last.',
  language: 'php',
  example: {
    bad: '<?php\nclass Order\n{\n    use Dated, Priced;\n    public $id;\n}\n',
    good: '<?php\nclass Order\n{\n    use Dated;\n    use Priced;\n\n    public $id;\n}\n',
  },
  phpcs: { [SNIFF]: {} },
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
