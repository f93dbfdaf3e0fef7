import {
  type Context,
  type FactsOf,
  isComment,
  type Message,
  type Messages,
  plural,
  quote,
  replace,
  type Span,
  Token,
  type TokenIndex,
  type Tokens,
  widthOf,
} from '../../rule-api.js';

export type Side = 'before' | 'after';

/**
 * What is found in place of the spaces wanted. `narrowTab` is a tab that spans the one column wanted, and
 * `spaceAndBreak` is exactly one space at the end of a line. `comment` comes up only under `mayNotHoldComment`.
 */
export type Gap = 'nothing' | 'tooFew' | 'spaces' | 'narrowTab' | 'break' | 'spaceAndBreak' | 'comment';

/** Only a side that is wrong has a gap. */
export type Gaps = { readonly [Each in Side]?: Gap };

export interface GapFacts extends Gaps {
  readonly token: string;
  /** How many are wanted. */
  readonly spaces: number;
  /** A comment stands across the gap. */
  readonly besideComment?: boolean;
}

/** The message for the reports of `gapChecks`. `More` are the facts that the rule adds. */
export function gapMessage<More = unknown>(): NoInfer<Message<GapFacts & More>> {
  return ({ token, spaces, before, after }) => {
    const gaps = [before, after].filter((gap) => gap !== undefined);
    const place = `${gaps.length === 2 ? 'on each side of' : before ? 'before' : 'after'} ${quote(token)}`;
    if (gaps.includes('comment')) return `Move the comment that stands ${place} elsewhere.`;
    if (spaces === 0) return `Remove the ${gaps.every(isBreak) ? 'line break' : 'space'} ${place}.`;
    const amount = spaces === 1 ? 'one space' : plural(spaces, 'space');
    return `Put ${gaps.every((gap) => gap === 'nothing') ? '' : 'exactly '}${amount} ${place}.`;
  };
}

const isBreak = (gap: Gap): boolean => gap === 'break' || gap === 'spaceAndBreak';

/** A function is called only where there is a fault. */
type OrLazy<Facts> = Facts | (() => Facts);

/** The id of one of a rule's gap messages, with the facts that the rule adds. */
export type GapFault<Table extends Messages> = {
  [Id in keyof Table & string]: FactsOf<Table[Id]> extends GapFacts
    ? keyof FactsOf<Table[Id]> extends keyof GapFacts
      ? { readonly id: Id; readonly facts?: undefined }
      : { readonly id: Id; readonly facts: OrLazy<Omit<FactsOf<Table[Id]>, keyof GapFacts>> }
    : never;
}[keyof Table & string];

export interface GapOptions {
  /** A line break in place of the spaces passes. */
  readonly mayBreak?: boolean;
  /** A comment between the token and the code beside it is a fault, which has no fix. */
  readonly mayNotHoldComment?: boolean;
  /** Where to report, if not at the token itself. */
  readonly at?: TokenIndex | Span;
  readonly sameFaultAt?: TokenIndex;
  readonly advisory?: boolean;
}

export interface GapChecks<Table extends Messages> {
  before(token: TokenIndex, spaces: number, fault: GapFault<Table> & GapOptions): void;
  after(token: TokenIndex, spaces: number, fault: GapFault<Table> & GapOptions): void;
  /** One finding for the sides of some tokens that the rule has found wrong itself. */
  report(first: TokenIndex, last: TokenIndex, spaces: number, sides: readonly Side[], fault: GapFault<Table>): void;
}

/** Past this column, the width of a tab is not worked out. */
const LAST_MEASURED_COLUMN = 1000;

/** Whether the token is a single tab that spans one column. */
export function isNarrowTab(tokens: Tokens, token: TokenIndex, tabWidth: number): boolean {
  const { source } = tokens;
  if (tabWidth === 0 || tokens.text(token) !== '\t') return false;
  const lead = source.text.slice(source.lineStart(tokens.line(token)), tokens.start(token));
  return lead.length < LAST_MEASURED_COLUMN && (widthOf(lead, tabWidth) + 1) % tabWidth === 0;
}

/** Checks that report, and fix, the spaces beside a token. A comment counts as its neighbour. */
export function gapChecks<Table extends Messages>(context: Context<'php', unknown, Table>): GapChecks<Table> {
  const { document, tabWidth, report } = context as unknown as Context<'php', unknown, AnyGapMessages>;
  const { tokens } = document;

  function gapAfter(left: TokenIndex, spaces: number): Gap {
    const found = tokens.spaceAfter(left);
    if (found === '') return 'nothing';
    if (/[\r\n]/.test(found)) return /^ [\r\n]/.test(found) ? 'spaceAndBreak' : 'break';
    if (found.length < spaces && !found.includes('\t')) return 'tooFew';
    return spaces === 1 && isNarrowTab(tokens, left + 1, tabWidth) ? 'narrowTab' : 'spaces';
  }

  function reportSides(
    first: TokenIndex,
    last: TokenIndex,
    spaces: number,
    sides: readonly Side[],
    { id, facts, at, sameFaultAt, advisory }: AnyGapFault,
  ): void {
    if (sides.length === 0) return;
    const before = sides.includes('before') ? tokens.previousVisible(first) : undefined;
    const after = sides.includes('after') ? last : undefined;
    const own: GapFacts = {
      token: tokens.text(first, last),
      spaces,
      besideComment:
        (before !== undefined && isComment(tokens.kind(before))) ||
        (after !== undefined && isComment(tokens.kind(tokens.nextVisible(after)))),
      before: before === undefined ? undefined : gapAfter(before, spaces),
      after: after === undefined ? undefined : gapAfter(after, spaces),
    };
    report({
      at: at ?? tokens.span(first, last),
      sameFaultAt,
      id,
      facts: Object.assign(own, typeof facts === 'function' ? facts() : facts),
      advisory,
      fix() {
        const lefts = [before, after].filter((left) => left !== undefined);
        if (lefts.some((left) => tokens.kind(left) === Token.LineComment)) return undefined;
        return lefts.map((left) => replace(tokens.gapAfter(left), ' '.repeat(spaces)));
      },
    });
  }

  const isWrong = (found: string, spaces: number, { mayBreak }: GapOptions): boolean =>
    found !== ' '.repeat(spaces) && !(mayBreak && /[\r\n]/.test(found));

  function checkComment(token: TokenIndex, side: Side, spaces: number, fault: AnyGapFault): void {
    const code = side === 'before' ? tokens.previous(token) : tokens.next(token);
    if (fault.mayBreak && tokens.line(code) !== tokens.line(token)) return;
    const { id, facts, at = token, advisory } = fault;
    const own = { token: tokens.text(token), spaces, besideComment: true, [side]: 'comment' };
    report({ at, id, facts: { ...own, ...(typeof facts === 'function' ? facts() : facts) }, advisory });
  }

  return {
    before(token, spaces, fault) {
      if (fault.mayNotHoldComment && tokens.previousVisible(token) !== tokens.previous(token))
        checkComment(token, 'before', spaces, fault);
      else if (isWrong(tokens.spaceBefore(token), spaces, fault)) reportSides(token, token, spaces, ['before'], fault);
    },
    after(token, spaces, fault) {
      if (fault.mayNotHoldComment && tokens.nextVisible(token) !== tokens.next(token))
        checkComment(token, 'after', spaces, fault);
      else if (isWrong(tokens.spaceAfter(token), spaces, fault)) reportSides(token, token, spaces, ['after'], fault);
    },
    report: reportSides,
  };
}

type AnyGapFault = GapOptions & { readonly id: string; readonly facts?: object };
type AnyGapMessages = Readonly<Record<string, Message<GapFacts>>>;
