import { defineRule, message, type Node, type NodeOf, quote, Token, type TokenIndex } from '../../../src/rule-api.js';
import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';

interface ClassFacts {
  readonly isAnonymous: boolean;
}

interface ClauseFacts extends ClassFacts {
  readonly clause: 'extends' | 'implements';
}

export default defineRule({
  name: 'class-header',
  description:
    'Requires one space between the words in the header of a class, `extends` and `implements` on the line of its name, and one interface on each line of a split list. A search for `class Name extends` then finds the declaration.',
  language: 'php',
  messages: {
    afterModifier: gapMessage<ClassFacts>(),
    afterKeyword: gapMessage(),
    beforeClause: gapMessage<ClauseFacts & { followsKeyword: boolean }>(),
    clauseOnLaterLine: ({ keyword }: ClauseFacts & { keyword: string }) =>
      `Keep ${quote(keyword)} on the line where the declaration starts.`,
    beforeName: gapMessage<ClauseFacts>(),
    beforeComma: gapMessage<ClauseFacts>(),
    blankLineBeforeList: ({ keyword }: ClauseFacts & { keyword: string }) =>
      `Remove the blank line after ${quote(keyword)}.`,
    sharedLine: message<ClauseFacts & { isFirst: boolean }>('Put each interface of a split list on a line of its own.'),
  },
  example: {
    bad: '<?php\nclass  Cart\n    implements Countable,Stringable\n{\n}\n',
    good: '<?php\nclass Cart implements Countable, Stringable\n{\n}\n',
  },
  create(context) {
    const { tokens } = context.document;
    const gaps = gapChecks(context);
    const breaks = new LineBreaks(context);

    function checkKeyword(node: NodeOf<'class'>, keyword: TokenIndex, facts: ClauseFacts): void {
      const previous = tokens.previous(keyword);
      const anchor = node.name ? node.keyword : previous;
      if (tokens.line(keyword) === tokens.line(anchor)) {
        const followsKeyword = tokens.kind(previous) === Token.Class;
        return gaps.before(keyword, 1, { id: 'beforeClause', facts: { ...facts, followsKeyword } });
      }
      context.report({
        at: keyword,
        id: 'clauseOnLaterLine',
        facts: { ...facts, keyword: tokens.text(keyword) },
        fix() {
          const lineStart = [keyword, previous].find((token) => tokens.startsLine(token));
          return lineStart === undefined ? undefined : breaks.join(lineStart, ' ');
        },
      });
    }

    function checkNames(node: NodeOf<'class'>, names: readonly Node[], isList: boolean): void {
      const keyword = tokens.previous(names[0].first);
      const clause = tokens.kind(keyword) === Token.Extends ? 'extends' : 'implements';
      const facts: ClauseFacts = { isAnonymous: !node.name, clause };
      checkKeyword(node, keyword, facts);
      const isSplit = isList && tokens.line(names.at(-1)!.first) > tokens.line(keyword);
      names.forEach(({ first, last }, index) => {
        if (!isSplit) {
          gaps.before(first, 1, { id: 'beforeName', facts });
        } else if (
          index === 0 &&
          tokens.line(first) > tokens.line(keyword) + 1 &&
          !tokens.hasCommentBetween(keyword, first)
        ) {
          context.report({
            at: first,
            id: 'blankLineBeforeList',
            facts: { ...facts, keyword: tokens.text(keyword) },
            fix: () => breaks.removeBlankLinesBefore(first),
          });
        } else if (!tokens.startsLine(first)) {
          context.report({
            at: first,
            id: 'sharedLine',
            facts: { ...facts, isFirst: index === 0 },
            fix: () => breaks.before(first, node.keyword, 1),
          });
        }
        if (index < names.length - 1) gaps.before(tokens.next(last), 0, { at: last, id: 'beforeComma', facts });
      });
    }

    function check(node: NodeOf<'class'>): void {
      const { name, keyword } = node;
      if (node.modifiers.length > 0) gaps.before(keyword, 1, { id: 'afterModifier', facts: { isAnonymous: !name } });
      if (name) gaps.after(keyword, 1, { id: 'afterKeyword' });
      if (node.extends.length > 0) checkNames(node, node.extends, node.classKind === 'interface');
      if (node.implements.length > 0) checkNames(node, node.implements, true);
    }

    return { nodes: { class: check } };
  },
});
