import { defineRule, isCode, shared, Token, type TokenIndex, type Tokens } from '../../../src/rule-api.js';
import { banMessage, type Bans, bansOption, entriesOf } from '../../../src/analysis/bans.js';

/** One token of a pattern: a string, a hole, a word or variable, a number, or a single sign. */
const PIECE = /'[^']*'|"[^"]*"|\.\.\.|\$\*|\$?[\w\\\u0080-\uffff]+|\S/g;
const ANY_VARIABLE = '$*';
const ANY_CODE = '...';

interface Pattern {
  readonly text: string;
  readonly reason: string;
  readonly pieces: readonly string[];
}

/** Strings and variables keep their letter case; the kind of quotes and a leading backslash do not count. */
function spelling(text: string): string {
  if (text[0] === '"' || text[0] === "'") return `'${text.slice(1, -1)}'`;
  return text[0] === '$' ? text : text.toLowerCase().replace(/^\\|\s+/g, '');
}

const patternsOf = shared((bans: Bans): Pattern[] =>
  entriesOf(bans).flatMap(([text, reason]) => {
    const pieces = (text.match(PIECE) ?? []).map(spelling);
    while (pieces[0] === ANY_CODE) pieces.shift();
    while (pieces.at(-1) === ANY_CODE) pieces.pop();
    return pieces.length > 0 ? { text, reason, pieces } : [];
  }),
);

class Matcher {
  private readonly spellings: string[] = [];
  /** Holes known to lead nowhere from a token, which keeps matching linear. */
  private readonly deadEnds = new Set<number>();
  private pieces: readonly string[] = [];

  constructor(private readonly tokens: Tokens) {
    for (let token = 0; token < tokens.count; token++) {
      const kind = tokens.kind(token);
      const isText = !isCode(kind) || kind === Token.InlineHtml || kind === Token.StringText || kind === Token.HaltData;
      this.spellings.push(isText ? '' : spelling(tokens.text(token)));
    }
  }

  *find(pieces: readonly string[]): Generator<[first: TokenIndex, last: TokenIndex]> {
    this.pieces = pieces;
    this.deadEnds.clear();
    for (let first = 0; first < this.tokens.count; first++) {
      const last = this.match(first, 0);
      if (last < 0) continue;
      yield [first, last];
      first = last;
    }
  }

  /** The last token of a match of the pieces from `index` on, or -1. */
  private match(token: TokenIndex, index: number): TokenIndex {
    for (; index < this.pieces.length; token = this.tokens.next(token)) {
      if (this.pieces[index] === ANY_CODE) return this.matchAfterHole(token, index + 1);
      index = this.consume(token, index);
      if (index < 0) return -1;
    }
    return this.tokens.previous(token);
  }

  /** The index after the pieces that spell the token, or -1. A token such as `===` or `(int)` takes several. */
  private consume(token: TokenIndex, index: number): number {
    if (this.pieces[index] === ANY_VARIABLE) return this.tokens.kind(token) === Token.Variable ? index + 1 : -1;
    const text = this.spellings[token];
    let at = 0;
    do {
      if (index >= this.pieces.length || !text.startsWith(this.pieces[index], at)) return -1;
      at += this.pieces[index++].length;
    } while (at < text.length);
    return index;
  }

  /** A hole takes whole brackets, and stays within its own brackets and statement. */
  private matchAfterHole(token: TokenIndex, index: number): TokenIndex {
    const { tokens } = this;
    const passed: number[] = [];
    for (; ; token = tokens.next(token)) {
      const state = index * tokens.count + token;
      if (this.deadEnds.has(state)) break;
      const last = this.match(token, index);
      if (last >= 0) return last;
      passed.push(state);
      const kind = tokens.kind(token);
      const partner = tokens.partner(token);
      if (kind === Token.EndOfFile || kind === Token.Semicolon || kind === Token.CloseTag) break;
      if (partner >= 0 && partner < token) break;
      token = Math.max(token, partner);
    }
    for (const state of passed) this.deadEnds.add(state);
    return -1;
  }
}

export default defineRule({
  name: 'forbidden-tokens',
  description:
    'Forbids the pieces of code that a team lists. The team has decided against them, and its own message can say what to write instead. Patterns are matched token by token, so white space, comments and the text inside strings have no effect on a match.',
  language: 'php',
  options: {
    patterns: bansOption(
      [],
      'A list of pieces of PHP, or a map from each to a message. `$*` matches any variable, and `...` any code within one statement and one pair of brackets.',
    ),
  },
  messages: {
    banned: banMessage,
  },
  sameFaultAs: { banned: ['forbidden-calls', 'forbidden-classes'] },
  example: {
    options: { patterns: { '$_SESSION[': 'go through the session service' } },
    bad: "<?php\n$user = $_SESSION['user'];\n",
    good: "<?php\n$user = $session->get('user');\n",
  },
  create: ({ document: { tokens }, options, report }) => ({
    file() {
      let matcher: Matcher | undefined;
      for (const { text, reason, pieces } of patternsOf(options.patterns)) {
        matcher ??= new Matcher(tokens);
        for (const [first, last] of matcher.find(pieces)) {
          const at = tokens.line(first) === tokens.line(last) ? tokens.span(first, last) : first;
          report({ at, id: 'banned', facts: { code: text, reason } });
        }
      }
    },
  }),
});
