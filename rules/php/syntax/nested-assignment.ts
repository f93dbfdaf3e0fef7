import { defineRule, isKind, message, type Node, option, Token, type TokenIndex } from '../../../src/rule-api.js';

/** After these, an assignment is an item or a branch of its own. */
// prettier-ignore
const SEPARATORS: ReadonlySet<Token> = new Set([
  Token.Comma, Token.Semicolon, Token.Colon, Token.Question, Token.DoubleArrow, Token.EchoTag,
]);

export default defineRule({
  name: 'nested-assignment',
  description:
    'Requires an assignment with `=` to be a statement of its own. Inside an expression it is easy to miss, or to take for a comparison. Those in the head of `while`, and those that are a whole part of a `for`, a branch of a ternary or a later item of a list, are left alone.',
  language: 'php',
  options: {
    bareBodies: option.boolean(false, 'Also reports an assignment that follows `else` or `do` without braces.'),
  },
  messages: {
    nested: message<{ inCondition: boolean }>('Make this assignment a statement of its own.'),
    bareBody: ({ keyword }: { keyword: string }) => `Put braces around the assignment after \`${keyword}\`.`,
  },
  example: { bad: '<?php\n$width = $height = 0;\n', good: '<?php\n$width = 0;\n$height = 0;\n' },
  create({ document, document: { tokens }, options, report }) {
    /** The constructs whose parentheses are around the token, from the inside out. */
    function ownersAround(token: TokenIndex): Node[] {
      const owners: Node[] = [];
      for (let opener = tokens.enclosing(token); opener >= 0; opener = tokens.enclosing(opener))
        if (tokens.kind(opener) === Token.OpenParen) owners.push(document.ownerOf(opener));
      return owners;
    }

    function standsApart(holder: Node, before: TokenIndex): boolean {
      const kind = tokens.kind(before);
      if (holder.kind === 'for' || (holder.kind === 'entry' && kind === Token.OpenBracket)) return true;
      return SEPARATORS.has(kind) && holder.kind !== 'arrowFunction';
    }

    return {
      nodes: {
        assign(node) {
          if (node.operator !== '=' || node.left.kind === 'list') return;
          const { first, operatorToken: at } = node;
          const previous = tokens.previous(first);
          const isSilenced = tokens.kind(previous) === Token.At;
          const before = isSilenced ? tokens.previous(previous) : previous;
          let holder = (isSilenced ? node.parent! : node).parent!;
          // As in `$file = open() or exit`.
          while (holder.kind === 'binary' && holder.first > before) holder = holder.parent!;
          if (holder.kind === 'expressionStatement') {
            if (options.bareBodies && isKind(holder.parent, 'else', 'do'))
              report({ at, id: 'bareBody', facts: { keyword: holder.parent.kind } });
            return;
          }
          if (standsApart(holder, before)) return;
          const owners = ownersAround(first);
          if (owners.some((owner) => isKind(owner, 'while', 'do'))) return;
          const inCondition = owners.some((owner) => isKind(owner, 'if', 'switch', 'match', 'for'));
          report({ at, id: 'nested', facts: { inCondition } });
        },
      },
    };
  },
});
