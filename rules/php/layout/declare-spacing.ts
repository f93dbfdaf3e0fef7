import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { breakBefore } from '../../../src/analysis/layout/line-gaps.js';
import {
  type Block,
  type Context,
  defineRule,
  message,
  type NodeOf,
  option,
  quote,
  replace,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

const messages = {
  afterKeyword: gapMessage(),
  beforeName: gapMessage(),
  afterName: gapMessage(),
  beforeValue: gapMessage(),
  afterValue: gapMessage(),
  beforeSemicolon: gapMessage(),
  beforeBrace: gapMessage(),
  notLowerCase: ({ name }: { name: string }) => `Write ${quote(name)} in lower case.`,
  closerMisplaced: message<{ startsLine: boolean }>('Put the closing brace on a line of its own, below `declare`.'),
  codeAfterBrace: () => 'Start the body of `declare` on a new line.',
};

type RuleContext = Context<'php', { readonly spacesAroundEquals: number }, typeof messages>;

function checkDirectives(context: RuleContext, { first, directives }: NodeOf<'declare'>): void {
  const { tokens } = context.document;
  const { before, after } = gapChecks(context);
  after(first, 0, { id: 'afterKeyword', mayNotHoldComment: true });
  after(tokens.next(first), 0, { id: 'beforeName' });
  for (const { name, value } of directives) {
    const equals = tokens.next(name.last);
    after(name.last, context.options.spacesAroundEquals, { id: 'afterName' });
    after(equals, context.options.spacesAroundEquals, { id: 'beforeValue' });
    before(tokens.next(value.last), 0, { id: 'afterValue' });
    const lower = name.name.toLowerCase();
    if (name.name === lower) continue;
    context.report({
      at: name,
      id: 'notLowerCase',
      facts: { name: lower },
      fix: () => replace(tokens.span(name.first), lower),
    });
  }
}

function checkBlock(context: RuleContext, keyword: TokenIndex, { first, last }: Block): void {
  const {
    document: { tokens },
    source,
    report,
  } = context;
  gapChecks(context).before(first, 1, { id: 'beforeBrace' });
  const opening = withTrailingComments(tokens, first);
  const inner = tokens.nextVisible(opening);
  if (!tokens.endsLine(opening) && inner !== last && tokens.kind(inner) !== Token.CloseTag) {
    report({
      at: inner,
      id: 'codeAfterBrace',
      fix: () => breakBefore(tokens, inner, keyword),
    });
  }
  const isAligned = source.indentOf(tokens.line(last)) === source.indentOf(tokens.line(keyword));
  if ((tokens.startsLine(last) && isAligned) || tokens.kind(tokens.previous(last)) === Token.OpenTag) return;
  report({
    at: last,
    id: 'closerMisplaced',
    facts: { startsLine: tokens.startsLine(last) },
    fix: () => breakBefore(tokens, last, keyword),
  });
}

export default defineRule({
  name: 'declare-spacing',
  description:
    'Requires `declare` to be written in lower case and without spaces, and its block to be laid out like any other. With one spelling, a text search finds every file that declares strict types.',
  language: 'php',
  options: { spacesAroundEquals: option.integer(0, 'The spaces on each side of the `=`.') },
  messages,
  example: { bad: '<?php\ndeclare( strict_types = 1 );\n', good: '<?php\ndeclare(strict_types=1);\n' },
  create: (context) => ({
    nodes: {
      declare(node) {
        const { first, last, body } = node;
        checkDirectives(context, node);
        if (body?.kind === 'block' && body.braced) checkBlock(context, first, body);
        else if (!body && context.document.tokens.kind(last) === Token.Semicolon) {
          gapChecks(context).after(context.document.tokens.previous(last), 0, {
            id: 'beforeSemicolon',
          });
        }
      },
    },
  }),
});
