import { type Context, plural, quote, replace, Token, type TokenIndex, widthOf } from '../../rule-api.js';

export interface GapTerms {
  /** A line break in place of the spaces passes. */
  readonly mayBreak?: boolean;
  /** Where to report, if not at the token itself. */
  readonly at?: TokenIndex;
  /** By the white space found, where PHP_CodeSniffer tells too little from too much. */
  readonly phpcs?: string | readonly string[] | ((found: string) => string | readonly string[] | undefined);
  readonly advisory?: boolean;
}

type GapCheck = (token: TokenIndex, spaces: number, terms?: GapTerms) => void;

/** Where it measures only what is left of the line, PHP_CodeSniffer takes a space and a line break for one space. */
export const isTrailingSpace = (found: string): boolean => /^ [\r\n]/.test(found);

/** Past this column, the width of a tab is not worked out. */
const LAST_MEASURED_COLUMN = 1000;

/** Checks that report, and fix, the spaces beside a token. A comment counts as its neighbour. */
export function gapChecks(context: Context<'php'>): { before: GapCheck; after: GapCheck } {
  const { document, source, tabWidth, report } = context;
  const { tokens } = document;

  /** PHP_CodeSniffer reads a tab as the spaces that it spans. */
  const spansOneColumn = (tab: TokenIndex): boolean => {
    const lead = source.text.slice(source.lineStart(tokens.line(tab)), tokens.start(tab));
    return tabWidth > 0 && lead.length < LAST_MEASURED_COLUMN && (widthOf(lead, tabWidth) + 1) % tabWidth === 0;
  };

  const check = (side: 'before' | 'after', token: TokenIndex, spaces: number, terms: GapTerms = {}): void => {
    const found = side === 'before' ? tokens.spaceBefore(token) : tokens.spaceAfter(token);
    const wanted = ' '.repeat(spaces);
    if (found === wanted) return;
    const breaksLine = /[\r\n]/.test(found);
    if (breaksLine && terms.mayBreak) return;
    const left = side === 'before' ? tokens.previousVisible(token) : token;
    const place = `${side} ${quote(tokens.text(token))}`;
    const isOverlooked = spaces === 1 && found === '\t' && spansOneColumn(left + 1);
    report({
      at: terms.at ?? token,
      message:
        spaces === 0
          ? `Remove the ${breaksLine ? 'line break' : 'space'} ${place}.`
          : `Put ${found === '' ? '' : 'exactly '}${spaces === 1 ? 'one space' : plural(spaces, 'space')} ${place}.`,
      phpcs: isOverlooked ? undefined : typeof terms.phpcs === 'function' ? terms.phpcs(found) : terms.phpcs,
      advisory: terms.advisory,
      fix: () => (tokens.kind(left) === Token.LineComment ? undefined : replace(tokens.gapAfter(left), wanted)),
    });
  };
  return {
    before: (token, spaces, terms) => check('before', token, spaces, terms),
    after: (token, spaces, terms) => check('after', token, spaces, terms),
  };
}
