import { defineRule, message, insert, option, replace, Token } from '../../../src/rule-api.js';
import { isBlankText, islandsOf, isSingleIsland } from '../../../src/analysis/islands.js';

interface FileFacts {
  readonly hasMarkup: boolean;
  /** It starts with a byte order mark or a shebang. */
  readonly hasPreamble: boolean;
  readonly isSingleIsland: boolean;
}

export default defineRule({
  name: 'closing-tag',
  description:
    'Forbids the final `?>` in a file that holds only PHP. White space after it is sent as output, which can break headers and downloads.',
  language: 'php',
  options: { withMarkup: option.boolean(false, 'Also where the file holds markup but ends in PHP.') },
  messages: { finalTag: message<FileFacts>('Remove the closing tag at the end of the file.') },
  example: { bad: '<?php\n$total = 0;\n?>\n', good: '<?php\n$total = 0;\n' },
  fixMayChange: ['file-edges'],
  create: ({ document, source, options, report }) => ({
    file() {
      const { tokens } = document;
      const { islands, hasMarkup } = islandsOf(document);
      const tag = islands.at(-1)?.close ?? -1;
      if (tag < 0 || (hasMarkup && !options.withMarkup) || !isBlankText(source.text.slice(tokens.end(tag)))) return;
      // A file with only `<?=` is a template.
      if (islands.every(({ open }) => tokens.kind(open) === Token.EchoTag)) return;
      const owner = document.ownerOf(tag);
      if (owner.kind === 'halt') return;
      const hasPreamble = tokens.kind(0) === Token.ByteOrderMark || tokens.kind(0) === Token.Shebang;
      report({
        at: { start: tokens.start(tag), end: tokens.start(tag) + 2 },
        id: 'finalTag',
        facts: { hasMarkup, hasPreamble, isSingleIsland: isSingleIsland(document) },
        fix: () => [
          ...(owner.kind === 'closeTag' ? [] : [insert(tokens.end(tokens.previous(tag)), ';')]),
          replace({ start: tokens.gapBefore(tag).start, end: source.text.length }, source.eol),
        ],
      });
    },
  }),
});
