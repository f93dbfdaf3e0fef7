import { defineRule, isKind, message, type Node, remove, Token, type Tokens } from '../../../src/rule-api.js';

/** A `typedBody` belongs to a function with a return type or `&`, or to an enum with a type. */
type Preceding = 'typedBody' | 'caseBlock' | 'other';

function kindOf(tokens: Tokens, body: Node): Preceding {
  if (body.kind === 'class')
    return body.name && tokens.kind(tokens.next(body.name.last)) === Token.Colon ? 'typedBody' : 'other';
  if (body.kind !== 'block') return 'other';
  const owner = body.parent!;
  if (owner.kind === 'case') return 'caseBlock';
  return owner.kind === 'function' && (owner.returnType || owner.byReference) ? 'typedBody' : 'other';
}

export default defineRule({
  name: 'empty-statement',
  description:
    'Forbids a semicolon that ends no statement, and PHP tags with nothing between them. They do nothing, and are usually left over from an edit.',
  language: 'php',
  messages: {
    extraSemicolon: message<{ after: Preceding }>('Remove this semicolon, which ends no statement.'),
    emptyTags: () => 'Remove these PHP tags, which hold no code.',
  },
  example: { bad: '<?php\nship();;\n', good: '<?php\nship();\n' },
  create: ({ document, document: { tokens }, report }) => ({
    nodes: {
      emptyStatement({ first, parent }) {
        if (tokens.kind(first) !== Token.Semicolon || !isKind(parent, 'program', 'namespace', 'block', 'case')) return;
        if (tokens.kind(tokens.previous(first)) === Token.Colon) return;
        const keepsGap = [Token.OpenTag, Token.LineComment].includes(tokens.kind(tokens.previousVisible(first)));
        report({
          at: first,
          id: 'extraSemicolon',
          facts: { after: kindOf(tokens, document.ownerOf(tokens.previous(first))) },
          fix: () =>
            remove({ start: keepsGap ? tokens.start(first) : tokens.gapBefore(first).start, end: tokens.end(first) }),
        });
      },
    },
    tokens: {
      [Token.OpenTag](tag) {
        if (tokens.kind(tokens.nextVisible(tag)) !== Token.CloseTag) return;
        report({
          at: tag,
          id: 'emptyTags',
        });
      },
    },
  }),
});
