import { defineRule, type Fault, type TemplateTag } from '../../src/rule-api.js';
import { isLogic } from '../../src/analysis/templates/blocks.js';

/** As characters, and as the bytes of GBK. */
const TYPOGRAPHIC = /[‘’“”′″＂＇]|\xA1[\xAE-\xB1]/;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']' };

const MESSAGES = {
  misspeltTag: ({ kind }: { kind: string }) => `Write this tag as \`{${kind}}\`.`,
  noCondition: ({ kind }: { kind: string }) => `Give this \`{${kind}}\` a condition.`,
  misspeltStart: ({ kind }: { kind: string }) => `Start this tag with \`{${kind}\` and a space.`,
  typographicQuotes: () => 'Use straight quotes in this tag.',
  unclosedString: () => 'Close the string in this tag.',
  missingOperator: () => 'Check the quotes in this tag: a string touches a value with no operator between them.',
  unbalancedBrackets: () => 'Balance the brackets in this tag.',
  unclosedBracket: ({ closer }: { closer: string }) => `Add the missing \`${closer}\` to this tag.`,
  unclosedTag: () => 'End this tag with `}`.',
};

function spellingFault(tag: TemplateTag): Fault<typeof MESSAGES> | undefined {
  const { kind, keyword, code, braces } = tag;
  if (!isLogic(tag)) return undefined;
  if (kind === 'else' || kind.startsWith('/')) {
    const isExact = keyword === kind && tag.isClosed && braces.end - braces.start === `{${kind}}`.length;
    return isExact ? undefined : { id: 'misspeltTag', facts: { kind } };
  }
  if (code.length === 0) return kind === 'loop' ? undefined : { id: 'noCondition', facts: { kind } };
  const isSetOff = code[0].start > braces.start + `{${keyword}`.length;
  return keyword === kind && isSetOff ? undefined : { id: 'misspeltStart', facts: { kind } };
}

function codeFault({ kind, code, isClosed }: TemplateTag, text: string): Fault<typeof MESSAGES> | undefined {
  const outsideStrings = code.map((token) => (token.kind === 'string' ? ' ' : token.text)).join('');
  if (TYPOGRAPHIC.test(outsideStrings)) return { id: 'typographicQuotes' };
  // Statements may open a block that a later tag closes, and then seem to end too early.
  if (kind === 'php' && text.includes('{', 1) && !text.includes('tag(')) return undefined;
  if (code.at(-1)?.kind === 'unclosed') return { id: 'unclosedString' };
  const expected: string[] = [];
  for (const [index, token] of code.entries()) {
    const before = code[index - 1];
    const isGlued =
      before?.kind === 'string'
        ? token.kind !== 'symbol' && !/^(?:and|or|xor|as)$/i.test(token.text)
        : token.kind === 'string' && before?.kind === 'variable';
    if (isGlued && kind !== 'loop') return { id: 'missingOperator' };
    if (token.kind !== 'symbol') continue;
    if (token.text in CLOSERS) expected.push(CLOSERS[token.text]);
    else if (/^[)\]]$/.test(token.text) && expected.pop() !== token.text) return { id: 'unbalancedBrackets' };
  }
  if (expected.length > 0) return { id: 'unclosedBracket', facts: { closer: expected.at(-1)! } };
  return isClosed ? undefined : { id: 'unclosedTag' };
}

export default defineRule({
  name: 'template-tag-syntax',
  description:
    'Forbids a tag with a misspelt keyword, typographic quotes, or a string, bracket or brace that is not closed. The compiler would print such a tag as text, or turn it into broken PHP.',
  language: 'template',
  messages: MESSAGES,
  example: { bad: '{$depots[$parcel[depot]}\n', good: '{$depots[$parcel[depot]]}\n' },
  create: ({ document, report }) => ({
    tag(tag) {
      const { kind, code, isCommented } = tag;
      // Prose and event handlers also have braces.
      const isSure =
        isCommented || isLogic(tag) || code[0]?.text === 'tag' || code.some((token) => token.kind === 'variable');
      if (!isSure || kind === 'other' || kind === 'island') return;
      const fault = spellingFault(tag) ?? codeFault(tag, document.text(tag.braces));
      if (fault) report({ at: tag.braces, ...fault });
    },
  }),
});
