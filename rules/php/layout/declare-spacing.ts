import {
  type Block,
  type Context,
  defineRule,
  type NodeOf,
  quote,
  replace,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { breakBefore } from '../../../src/analysis/layout/line-gaps.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';

const SNIFF = 'PSR12.Files.DeclareStatement';

function checkDirectives(context: Context<'php'>, { first, directives }: NodeOf<'declare'>): void {
  const { tokens } = context.document;
  const { before, after } = gapChecks(context);
  after(first, 0, { phpcs: `${SNIFF}.SpaceFoundAfterDeclare` });
  after(tokens.next(first), 0, { phpcs: `${SNIFF}.SpaceFoundBeforeDirective` });
  for (const { name, value } of directives) {
    const equals = tokens.next(name.last);
    after(name.last, 0, { phpcs: `${SNIFF}.SpaceFoundAfterDirective` });
    after(equals, 0, { phpcs: `${SNIFF}.SpaceFoundBeforeDirectiveValue` });
    before(tokens.next(value.last), 0, { phpcs: `${SNIFF}.SpaceFoundAfterDirectiveValue` });
    const lower = name.name.toLowerCase();
    if (name.name === lower) continue;
    context.report({
      at: name,
      message: `Write ${quote(lower)} in lower case.`,
      phpcs: `${SNIFF}.DirectiveNotLowercase`,
      fix: () => replace(tokens.span(name.first), lower),
    });
  }
}

function checkBlock(context: Context<'php'>, keyword: TokenIndex, { first, last }: Block): void {
  const {
    document: { tokens },
    source,
    report,
  } = context;
  gapChecks(context).before(first, 1, { phpcs: `${SNIFF}.ExtraSpaceFoundAfterBracket` });
  const opening = withTrailingComments(tokens, first);
  const inner = tokens.nextVisible(opening);
  if (!tokens.endsLine(opening) && inner !== last && tokens.kind(inner) !== Token.CloseTag) {
    report({
      at: inner,
      message: 'Start the body of `declare` on a new line.',
      phpcs: `${SNIFF}.CodeFoundAfterCurlyBracket`,
      fix: () => breakBefore(tokens, inner, keyword),
    });
  }
  const isAligned = source.indentOf(tokens.line(last)) === source.indentOf(tokens.line(keyword));
  if ((tokens.startsLine(last) && isAligned) || tokens.kind(tokens.previous(last)) === Token.OpenTag) return;
  report({
    at: last,
    message: 'Put the closing brace on a line of its own, below `declare`.',
    phpcs: `${SNIFF}.${tokens.startsLine(last) ? 'CloseBracketNotAligned' : 'CurlyBracketNotOnNewLine'}`,
    fix: () => breakBefore(tokens, last, keyword),
  });
}

export default defineRule({
  name: 'declare-spacing',
  description: 'Writes `declare` without spaces and in lower case, and lays out its block like any other.',
  language: 'php',
  example: { bad: '<?php\ndeclare( strict_types = 1 );\n', good: '<?php\ndeclare(strict_types=1);\n' },
  phpcs: { [SNIFF]: {} },
  create: (context) => ({
    nodes: {
      declare(node) {
        const { first, last, body } = node;
        checkDirectives(context, node);
        if (body?.kind === 'block' && body.braced) checkBlock(context, first, body);
        else if (!body && context.document.tokens.kind(last) === Token.Semicolon) {
          gapChecks(context).after(context.document.tokens.previous(last), 0, {
            phpcs: `${SNIFF}.SpaceFoundBeforeSemicolon`,
          });
        }
      },
    },
  }),
});
