import { hasBracesInHeader } from '../../../src/analysis/layout/bodies.js';
import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import {
  defineRule,
  isComment,
  type Node,
  type NodeOf,
  option,
  quote,
  replace,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

export default defineRule({
  name: 'class-header-lines',
  description:
    'Requires the header of a class to be on one line with single spaces, apart from a split list of interfaces, which has one on each line. A search for `class Name extends` then finds the declaration. Unlike `class-header`, it can join split lists and covers the arguments of an anonymous class. Space next to a comment is left alone, and so is an anonymous class with braces among its arguments.',
  language: 'php',
  options: {
    joinLists: option.choice(['never', 'single', 'always'], 'never', 'Which split lists go back on the one line.'),
    splitExtends: option.boolean(true, 'Also checks the split list of what an interface extends.'),
    joinArguments: option.boolean(false, 'The arguments of an anonymous class are on that line too.'),
    spaceBeforeArguments: option.boolean(true, 'Writes `new class ($a)`, not `new class($a)`.'),
    brace: option.boolean(true, 'The brace is below a named class or a split list, and otherwise beside the header.'),
    emptyBodies: option.boolean(true, 'Also checks the brace of a class with an empty body.'),
    indent: option.string('    ', 'What the lines of a split list add to the indent.'),
  },
  messages: {
    oneSpace: ({ token }: { token: string }) => `Put one space before ${quote(token)}, on the same line.`,
    noSpace: ({ token }: { token: string }) => `Put ${quote(token)} right after the code before it.`,
    ownLine: ({ token }: { token: string }) => `Put ${quote(token)} on a line of its own.`,
  },
  example: {
    bad: '<?php\nclass  Cart\n    extends Basket\n{\n}\n',
    good: '<?php\nclass Cart extends Basket\n{\n}\n',
  },
  create(context) {
    const { document, options, report } = context;
    const { tokens } = document;
    const breaks = new LineBreaks(context);

    function expectBefore(token: TokenIndex, space: string): void {
      if (tokens.spaceBefore(token) === space || tokens.previousVisible(token) !== tokens.previous(token)) return;
      report({
        at: token,
        id: space === '' ? 'noSpace' : space === ' ' ? 'oneSpace' : 'ownLine',
        facts: { token: tokens.text(token) },
        fix: () => replace(tokens.gapBefore(token), space),
      });
    }

    function expectOneLine(after: TokenIndex, last: TokenIndex): void {
      for (let token = tokens.next(after); token <= last; token = tokens.next(token)) {
        const kind = tokens.kind(token);
        const previous = tokens.kind(tokens.previous(token));
        const isTight = kind === Token.Comma || kind === Token.OpenParen || kind === Token.CloseParen;
        if (isTight || previous === Token.OpenParen) expectBefore(token, '');
        else if (previous === Token.Comma || tokens.spaceBefore(token) !== '') expectBefore(token, ' ');
      }
    }

    /** Only line breaks and the edges count, as other rules own the spaces. Code with comments or heredocs needs its lines. */
    function checkArguments({ first, last }: Node): void {
      const starts: TokenIndex[] = [];
      for (let token = first + 1; token <= last; token++) {
        const kind = tokens.kind(token);
        if (kind === Token.HeredocStart || isComment(kind)) return;
        const isAtEdge = token === first + 1 || token === last - 1;
        if (kind === Token.Whitespace && (isAtEdge || tokens.line(token + 1) > tokens.line(token)))
          starts.push(token + 1);
      }
      for (const start of starts) expectOneLine(start - 2, start);
    }

    /** Returns whether the list is to stay split. */
    function checkList(node: NodeOf<'class'>, names: readonly Node[], checksSplit: boolean): boolean {
      if (names.length === 0) return false;
      const keyword = tokens.previous(names[0].first);
      const { last } = names.at(-1)!;
      expectBefore(keyword, ' ');
      const mustJoin = options.joinLists === 'always' || (options.joinLists === 'single' && names.length === 1);
      if (mustJoin || tokens.line(last) === tokens.line(keyword)) {
        expectOneLine(keyword, last);
        return false;
      }
      for (const { first } of checksSplit ? names : []) {
        if (tokens.previous(first) !== keyword) expectBefore(tokens.previous(first), '');
        if (!tokens.startsLine(first)) expectBefore(first, breaks.newLine(node.keyword) + options.indent);
      }
      return true;
    }

    function check(node: NodeOf<'class'>): void {
      if (hasBracesInHeader(tokens, node)) return;
      const { name, keyword, modifiers, last } = node;
      expectOneLine(modifiers[0] ?? keyword, name?.last ?? keyword);
      const list = name ? undefined : node.children.find(({ kind }) => kind === 'arguments');
      if (list) expectBefore(list.first, options.spaceBeforeArguments ? ' ' : '');
      if (list && options.joinArguments) checkArguments(list);
      checkList(node, node.extends, options.splitExtends);
      const isSplit = checkList(node, node.implements, true);
      const opener = tokens.partner(last);
      if (!options.brace || (!options.emptyBodies && tokens.nextVisible(opener) === last)) return;
      if (!name && !isSplit) expectBefore(opener, ' ');
      else if (!tokens.startsLine(opener)) expectBefore(opener, breaks.newLine(keyword));
    }

    return { nodes: { class: check } };
  },
});
