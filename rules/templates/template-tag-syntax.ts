import { defineRule, type TemplateTag } from '../../src/rule-api.js';
import { isLogic } from '../../src/analysis/templates/blocks.js';

/** As characters, and as the bytes of GBK. */
const TYPOGRAPHIC = /[‘’“”′″＂＇]|\xA1[\xAE-\xB1]/;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']' };

function spellingFault(tag: TemplateTag): string | undefined {
  const { kind, keyword, code, braces } = tag;
  if (!isLogic(tag)) return undefined;
  if (kind === 'else' || kind.startsWith('/')) {
    const isExact = keyword === kind && tag.isClosed && braces.end - braces.start === `{${kind}}`.length;
    return isExact ? undefined : `Write this tag as \`{${kind}}\`.`;
  }
  if (code.length === 0) return kind === 'loop' ? undefined : `Give this \`{${kind}}\` a condition.`;
  const isSetOff = code[0].start > braces.start + `{${keyword}`.length;
  return keyword === kind && isSetOff ? undefined : `Start this tag with \`{${kind}\` and a space.`;
}

function codeFault({ kind, code, isClosed }: TemplateTag, text: string): string | undefined {
  const outsideStrings = code.map((token) => (token.kind === 'string' ? ' ' : token.text)).join('');
  if (TYPOGRAPHIC.test(outsideStrings)) return 'Use straight quotes in this tag.';
  // Statements may open a block that a later tag closes, and then seem to end too early.
  if (kind === 'php' && text.includes('{', 1) && !text.includes('tag(')) return undefined;
  if (code.at(-1)?.kind === 'unclosed') return 'Close the string in this tag.';
  const expected: string[] = [];
  for (const [index, token] of code.entries()) {
    const before = code[index - 1];
    const isGlued =
      before?.kind === 'string'
        ? token.kind !== 'symbol' && !/^(?:and|or|xor|as)$/i.test(token.text)
        : token.kind === 'string' && before?.kind === 'variable';
    if (isGlued && kind !== 'loop')
      return 'Check the quotes in this tag: a string touches a value with no operator between them.';
    if (token.kind !== 'symbol') continue;
    if (token.text in CLOSERS) expected.push(CLOSERS[token.text]);
    else if (/^[)\]]$/.test(token.text) && expected.pop() !== token.text) return 'Balance the brackets in this tag.';
  }
  if (expected.length > 0) return `Add the missing \`${expected.at(-1)}\` to this tag.`;
  return isClosed ? undefined : 'End this tag with `}`.';
}

export default defineRule({
  name: 'template-tag-syntax',
  description:
    'Reports a tag that the compiler would print as it stands or turn into broken PHP: a misspelt keyword, typographic quotes, or a string, bracket or brace that is not closed.',
  language: 'template',
  example: { bad: '{$depots[$parcel[depot]}\n', good: '{$depots[$parcel[depot]]}\n' },
  create: ({ document, report }) => ({
    tag(tag) {
      const { kind, code, isCommented } = tag;
      // Prose and event handlers also have braces.
      const isSure =
        isCommented || isLogic(tag) || code[0]?.text === 'tag' || code.some((token) => token.kind === 'variable');
      if (!isSure || kind === 'other' || kind === 'island') return;
      const message = spellingFault(tag) ?? codeFault(tag, document.text(tag.braces));
      if (message) report({ at: tag.braces, message });
    },
  }),
});
