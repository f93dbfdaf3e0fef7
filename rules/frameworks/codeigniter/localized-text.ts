import {
  defineRule,
  type Expression,
  type Node,
  option,
  stringParts,
  stringValue,
  withoutParentheses,
} from '../../../src/rule-api.js';
import { concatenated } from '../../../src/analysis/string-literals.js';
import { argumentOf, calledFunction } from '../../../src/analysis/calls.js';

/** A capitalised word and a second one, as a sentence or a title starts. SQL has no small letters there. */
const SENTENCE = /^\s*\p{Lu}[\p{Ll}']*,? [\p{L}%]?\p{Ll}/u;
/** One capitalised word that ends as a sentence does, or leads up to a value. */
const LONE_WORD = /^\s*\p{Lu}\p{Ll}+(?:[.!?]+|,? )$/u;
/** Four plain words or more in small letters, unless they start as a query does. */
const PHRASE = /^\s*(?!(?:select|insert|update|delete|show|drop|create) )\p{Ll}+(?:,? [\p{Ll}']+){3,}[.!?]?\s*$/u;

const hasWording = (text: unknown): boolean =>
  typeof text === 'string' &&
  text.split(/<[^<>]*>/).some((piece) => [SENTENCE, LONE_WORD, PHRASE].some((form) => form.test(piece)));

export default defineRule({
  name: 'localized-text',
  description:
    'Requires text that is returned or printed to come from a language file. Text in a literal cannot be translated.',
  language: 'php',
  heuristic: true,
  options: { files: option.pattern('', 'Matches the paths of the files to check.') },
  messages: {
    literalText: () => 'Take this wording from the language file, so that it can be translated.',
  },
  example: { bad: "<?php\necho 'Nothing was found';\n", good: "<?php\necho $texts->line('nothing_found');\n" },
  create({ document, path, options, report }) {
    const { tokens } = document;
    if (!new RegExp(options.files).test(path)) return {};
    const check = (value: Node | null): void => {
      for (const part of value ? concatenated(withoutParentheses(value) as Expression) : []) {
        if (part.kind === 'ternary') [part.then, part.else].forEach(check);
        if (part.kind === 'binary' && part.operator === '??') check(part.right);
        if (part.kind === 'parenthesized') check(part);
        if (part.kind === 'call' && calledFunction(document, part) === 'sprintf') check(argumentOf(part, 0) ?? null);
        const texts = part.kind === 'interpolated' ? stringParts(tokens, part) : [stringValue(tokens, part)];
        if (part.kind === 'parenthesized' || !texts.some(hasWording)) continue;
        report({ at: part.first, id: 'literalText' });
      }
    };
    return {
      nodes: {
        return: ({ value }) => check(value),
        echo: ({ expressions }) => expressions.forEach(check),
        print: ({ operand }) => check(operand),
      },
    };
  },
});
