import { defineRule, option, quote, remove, replace, Token, type TokenIndex } from '../../../src/rule-api.js';
import { parseDocType } from '../../../src/analysis/comments/doc-types.js';
import { docblockAt, type Tag } from '../../../src/analysis/comments/docblock.js';

const ONE_LINE = /^\/\*\*[ \t]*@var[ \t]+([^ \t]+)[ \t]*(\$[^ \t]+)?[ \t]*(.*)$/;
const MODIFIER = /^(?:public|protected|private|var|readonly)$/i;

export default defineRule({
  name: 'docblock-var',
  description:
    "Requires one form for `@var` and `@type`: the type comes before the variable, and a property's tag names no variable. Editors and analysers read this form.",
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    spacing: option.boolean(true, 'Requires single spaces in a `@var` docblock of one line.'),
    typeFirst: option.boolean(true, 'Requires the type before the variable.'),
    noPropertyName: option.boolean(true, "Forbids a variable in the first line of a member's tag."),
  },
  messages: {
    spacing: () => 'Put one space between the parts of this docblock.',
    nameFirst: ({ name }: { name: string }) => `Put the type before ${quote(name)}.`,
    propertyName: ({ name }: { name: string }) => `Remove ${quote(name)} from the tag: the declaration gives the name.`,
  },
  example: { bad: '<?php\n/** @var $cart Cart */\n', good: '<?php\n/** @var Cart $cart */\n' },
  create({ document, options, report }) {
    const { tokens } = document;

    function checkSpacing(token: TokenIndex): void {
      if (tokens.endLine(token) > tokens.line(token)) return;
      const text = tokens.text(token);
      const parts = ONE_LINE.exec(text.replace(/(?<!\*)\*+\/$/, ''))?.slice(1);
      if (!parts) return;
      const wanted = `/** @var ${parts
        .filter(Boolean)
        .join(' ')
        .replace(/(?<![ \t])[ \t]+$/, '')} */`;
      if (wanted === text || text.endsWith('* */')) return;
      report({ at: token, id: 'spacing', fix: () => replace(tokens.span(token), wanted) });
    }

    function checkOrder({ start, lines: [{ text }] }: Tag): void {
      const [, head, name, gap, rest] = /^(@\w+\s+)(\$\S+)(\s+)([^$\s].*)$/.exec(text) ?? [];
      if (!name) return;
      const type = rest.slice(0, parseDocType(rest)?.end ?? 0);
      const isType = type !== '' && /^\s?$/.test(rest.charAt(type.length)) && !/^(?:the|an?) /i.test(rest);
      const from = start + head.length;
      const end = from + name.length + gap.length + type.length;
      report({
        at: { start: from, end: from + name.length },
        id: 'nameFirst',
        facts: { name },
        fix: () => (isType ? replace({ start: from, end }, type + gap + name) : undefined),
      });
    }

    function checkName({ start, variable, parsedType, lines: [{ text }] }: Tag, isOnlyTag: boolean): void {
      for (const { 0: found, index } of text.matchAll(/ \$(?!this\b)[A-Za-z_\x80-\uffff][\w\x80-\uffff]*/g)) {
        const at = { start: start + index + 1, end: start + index + found.length };
        // Without the variable, a sentence that mentions it would lose its sense.
        const isInProse =
          variable !== found.slice(2) &&
          !/^@\w+\s*(?:\s\S+\s*)?$/.test(text.slice(0, index)) &&
          at.start > (parsedType?.end ?? 0);
        report({
          at,
          id: 'propertyName',
          facts: { name: found.slice(1) },
          fix: () => (isInProse || !isOnlyTag ? undefined : remove({ start: at.start - 1, end: at.end })),
        });
      }
    }

    function isOfMember(token: TokenIndex): boolean {
      const next = tokens.next(token);
      return MODIFIER.test(tokens.text(tokens.text(next).toLowerCase() === 'static' ? tokens.next(next) : next));
    }

    return {
      tokens: {
        [Token.DocComment](token) {
          if (!/@(?:var|type)/.test(tokens.text(token))) return;
          if (options.spacing) checkSpacing(token);
          let isNested = false;
          const { tags } = docblockAt(document, token);
          // In `public $a, $b;`, the names tell which tag is for which property.
          const isOnlyTag = tags.filter(({ name }) => name === 'var').length <= 1;
          for (const tag of tags) {
            if (tag.name === 'var' || tag.name === 'type') {
              if (options.typeFirst) checkOrder(tag);
              if (options.noPropertyName && !isNested && isOfMember(token)) checkName(tag, isOnlyTag);
            }
            // The tags after an opening brace name the keys of an array.
            isNested ||= tag.lines.some(({ text }) => text.endsWith('{'));
          }
        },
      },
    };
  },
});
