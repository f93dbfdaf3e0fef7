import { Token } from '../token-kinds.js';
import type { TokenIndex, Tokens } from '../tokens.js';
import type { Detectors, Found } from './detectors.js';

// prettier-ignore
const MAGIC_CONSTANTS: Readonly<Record<string, number>> = {
  __METHOD__: 500, __DIR__: 503, __NAMESPACE__: 503, __TRAIT__: 504, __PROPERTY__: 804,
};

const CODE_POINT = /(?<!\\)(?:\\\\)*\\u\{/;

export function literalSyntax(tokens: Tokens, found: Found): Detectors {
  const escapes = (token: TokenIndex): void => {
    const text = tokens.text(token);
    if (text.includes('\\u{') && CODE_POINT.test(text)) found(token, 700, '`\\u{...}`');
  };
  return {
    magicConstant({ first }) {
      const name = tokens.text(first).toUpperCase();
      found(first, MAGIC_CONSTANTS[name] ?? 0, `\`${name}\``);
    },
    number({ first, parent }) {
      // In "$a[0b1]" it is a string key, in every version that can read it.
      if (parent!.parent?.kind === 'interpolation' && parent!.parent.syntax === 'simple') return;
      const text = tokens.text(first);
      const since = /^0o/i.test(text) ? 801 : text.includes('_') ? 704 : /^0b/i.test(text) ? 504 : 0;
      found(first, since, 'This form of number');
    },
    string({ first }) {
      if (tokens.source.text[tokens.end(first) - 1] === '"') escapes(first);
    },
    interpolation({ syntax, expression }) {
      if (syntax === 'simple' && expression.kind === 'offset' && expression.index!.kind === 'unary')
        found(expression.index!.first, 701, 'A negative index in a string without braces');
    },
    interpolated({ form, first, last, parts }) {
      if (tokens.kind(first) === Token.HeredocStart) {
        if (isIndented(tokens, last)) found(last, 703, 'An indented closing label');
        if (!endsItsLine(tokens, last)) found(last, 703, 'A closing label with no line break after it');
        if (form === 'nowdoc') found(first, 503, 'A nowdoc');
        else if (tokens.text(first).includes('"')) found(first, 503, 'A heredoc label in quotes');
      }
      if (form !== 'nowdoc') for (const part of parts) if (part.kind === 'stringText') escapes(part.first);
    },
  };
}

const isIndented = (tokens: Tokens, label: TokenIndex): boolean => /^[ \t]/.test(tokens.text(label));

const endsItsLine = (tokens: Tokens, label: TokenIndex): boolean =>
  /^;?[\r\n]/.test(tokens.source.text.slice(tokens.end(label), tokens.end(label) + 2));
