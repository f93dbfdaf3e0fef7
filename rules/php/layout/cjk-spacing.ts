import { ancestor, defineRule, each, type Node, type PhpFile, quote } from '../../../src/rule-api.js';
import { calledFunction } from '../../../src/analysis/calls.js';

const TOUCHING = /\p{Script=Han}[a-z\d]+|[a-z\d]\p{Script=Han}/iu;
/** Escape sequences, placeholders, entities and tags are not displayed as they are written. */
const NOT_DISPLAYED = /\\\w|%[\d$.]*[a-z]|&#?\w+;|<[^<>]*>|\{[^{}]*\}/gi;
const JAPANESE = /[\p{Script=Hiragana}\p{Script=Katakana}]/u;
const TAKES_A_FORMAT = /^(?:preg_|ereg|(?:gm)?date$|(?:gm)?strftime$)/;

function isNotShown(php: PhpFile, node: Node): boolean {
  const parent = node.parent!;
  if (parent.kind === 'offset' || parent.kind === 'include' || (parent.kind === 'entry' && parent.key === node))
    return true;
  const argument = ancestor(node, 'argument');
  return (
    !!argument &&
    argument.parent!.children[0] === argument &&
    TAKES_A_FORMAT.test(calledFunction(php, argument.parent!.parent))
  );
}

export default defineRule({
  name: 'cjk-spacing',
  description:
    'Asks for a space between Chinese characters and a number or a Latin word in displayed text. Keys, patterns and date formats are left alone. A file that is not UTF-8 is read as GBK.',
  language: 'php',
  guesses: true,
  example: { bad: "<?php\necho '共3页';\n", good: "<?php\necho '共 3 页';\n" },
  create({ document, source, report }) {
    const decode = (text: string): string =>
      source.encoding === 'latin1' ? new TextDecoder('gbk').decode(Buffer.from(text, 'latin1')) : text;
    return {
      inStrings: true,
      nodes: each(['string', 'stringText', 'inlineHtml'], (node) => {
        const text = document.text(node);
        if (!/[\u0080-\uffff]/.test(text) || isNotShown(document, node)) return;
        let start = document.tokens.start(node.first);
        for (const line of text.split('\n')) {
          const shown = decode(line).replace(NOT_DISPLAYED, ' ');
          const found = !JAPANESE.test(shown) && TOUCHING.exec(shown);
          const at = { start, end: start + line.replace(/\r$/, '').length };
          if (found)
            report({
              at,
              message: `Put a space between the Chinese text and the word or number in ${quote(found[0])}.`,
            });
          start += line.length + 1;
        }
      }),
    };
  },
});
