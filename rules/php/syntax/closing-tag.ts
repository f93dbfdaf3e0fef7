import { defineRule, insert, option, replace, Token } from '../../../src/rule-api.js';
import { isBlankText, islandsOf } from '../../../src/analysis/islands.js';

export default defineRule({
  name: 'closing-tag',
  description: 'Leaves out the final `?>` of a file of PHP only, since white space after it is sent as output.',
  language: 'php',
  options: { withMarkup: option.boolean(false, 'Also where the file holds markup but ends in PHP.') },
  example: { bad: '<?php\n$total = 0;\n?>\n', good: '<?php\n$total = 0;\n' },
  phpcs: { 'PSR2.Files.ClosingTag': {}, 'Zend.Files.ClosingTag': { options: { withMarkup: true } } },
  licences: ['file-edges'],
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
      // PHP_CodeSniffer takes a byte order mark or a shebang for markup.
      const isPlain = !hasMarkup && tokens.kind(0) !== Token.ByteOrderMark && tokens.kind(0) !== Token.Shebang;
      report({
        at: { start: tokens.start(tag), end: tokens.start(tag) + 2 },
        message: 'Remove the closing tag at the end of the file.',
        phpcs: [...(isPlain ? ['PSR2.Files.ClosingTag.NotAllowed'] : []), 'Zend.Files.ClosingTag.NotAllowed'],
        fix: () => [
          ...(owner.kind === 'closeTag' ? [] : [insert(tokens.end(tokens.previous(tag)), ';')]),
          replace({ start: tokens.gapBefore(tag).start, end: source.text.length }, source.eol),
        ],
      });
    },
  }),
});
