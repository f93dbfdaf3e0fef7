import { defineRule, type Node, type NodeOf, quote, Token, type TokenIndex } from '../../../src/rule-api.js';
import { ANONYMOUS_CLASS } from '../../../src/analysis/layout/brace-codes.js';
import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';

const NAMED_CLASS = 'PSR2.Classes.ClassDeclaration';

export default defineRule({
  name: 'class-header',
  description:
    'Parts the words in the header of a class by one space, and keeps `extends` and `implements` on the line of its ' +
    'name. A list of interfaces that is split has each on a line of its own.',
  language: 'php',
  example: {
    bad: '<?php\nclass  Cart\n    implements Countable,Stringable\n{\n}\n',
    good: '<?php\nclass Cart implements Countable, Stringable\n{\n}\n',
  },
  phpcs: { [NAMED_CLASS]: {}, [ANONYMOUS_CLASS]: {} },
  create(context) {
    const { tokens } = context.document;
    const gaps = gapChecks(context);
    const breaks = new LineBreaks(context);

    function checkKeyword(sniff: string, node: NodeOf<'class'>, keyword: TokenIndex): void {
      const word = tokens.kind(keyword) === Token.Extends ? 'Extends' : 'Implements';
      const previous = tokens.previous(keyword);
      const anchor = previous === node.name?.last ? node.keyword : previous;
      if (tokens.line(keyword) === tokens.line(anchor)) {
        const code = tokens.kind(previous) === Token.Class ? 'SpaceAfterKeyword' : `SpaceBefore${word}`;
        return gaps.before(keyword, 1, { phpcs: `${sniff}.${code}` });
      }
      context.report({
        at: keyword,
        message: `Keep ${quote(tokens.text(keyword))} on the line where the declaration starts.`,
        phpcs: `${sniff}.${word}Line`,
        fix: () => breaks.join(tokens.startsLine(keyword) ? keyword : previous, ' '),
      });
    }

    function checkNames(sniff: string, node: NodeOf<'class'>, names: readonly Node[], isList: boolean): void {
      const keyword = tokens.previous(names[0].first);
      checkKeyword(sniff, node, keyword);
      const isSplit = isList && tokens.line(names.at(-1)!.first) > tokens.line(keyword);
      const sameLineCode = (index: number): string =>
        `${sniff}.${index === 0 ? 'First' : ''}${tokens.kind(keyword) === Token.Extends ? 'Extends' : ''}InterfaceSameLine`;
      names.forEach(({ first, last }, index) => {
        if (!isSplit) {
          gaps.before(first, 1, { phpcs: (found) => `${sniff}.${found === '' ? 'NoSpace' : 'Space'}BeforeName` });
        } else if (
          index === 0 &&
          tokens.line(first) > tokens.line(keyword) + 1 &&
          !tokens.hasCommentBetween(keyword, first)
        ) {
          context.report({
            at: first,
            message: `Remove the blank line after ${quote(tokens.text(keyword))}.`,
            phpcs: sameLineCode(index),
            fix: () => breaks.removeBlankLinesBefore(first),
          });
        } else if (!tokens.startsLine(first)) {
          context.report({
            at: first,
            message: 'Put each interface of a split list on a line of its own.',
            phpcs: sameLineCode(index),
            fix: () => breaks.before(first, node.keyword, 1),
          });
        }
        if (index < names.length - 1)
          gaps.before(tokens.next(last), 0, { at: last, phpcs: `${sniff}.SpaceBeforeComma` });
      });
    }

    function check(node: NodeOf<'class'>): void {
      const { name, keyword } = node;
      const sniff = name ? NAMED_CLASS : ANONYMOUS_CLASS;
      if (node.modifiers.length > 0) {
        // PHP_CodeSniffer overlooks the line break if an indent follows it.
        gaps.before(keyword, 1, {
          phpcs: (found) =>
            /[\r\n][ \t]+$/.test(found)
              ? undefined
              : `${sniff}.${/[\r\n]/.test(found) ? 'Newline' : 'Space'}BeforeKeyword`,
        });
      }
      if (name) gaps.after(keyword, 1, { phpcs: `${sniff}.SpaceAfterKeyword` });
      if (node.extends.length > 0) checkNames(sniff, node, node.extends, node.classKind === 'interface');
      if (node.implements.length > 0) checkNames(sniff, node, node.implements, true);
    }

    return { nodes: { class: check } };
  },
});
