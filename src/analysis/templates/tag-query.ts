// Reads the query string of Destoon's `tag()`: `name=value` parts, joined by `&`.
import { type CodeToken, shared, type Span, type TemplateCall, type TemplateVisitor } from '../../rule-api.js';
import { HOLE } from '../sql/spelling.js';

/** What the function and its stock templates read, across their versions. */
export const PARAMETERS: readonly string[] = `
  moduleid table prefix fields condition group order page pagesize offset showpage update catid child showcat areaid
  areachild itemid dir template datetype target class length introduce cols lazy debug sql width height key`
  .trim()
  .split(/\s+/);

export interface Parameter extends Span {
  /** As it is written, without the space around it. */
  readonly name: string;
  /** Without the space around it, and with U+FFFC for each variable. */
  readonly value: string;
  readonly isComputed: boolean;
}

type QueryFault =
  'escapedAmpersand' | 'doubledAmpersand' | 'strayAmpersand' | 'missingAmpersand' | 'notAPair' | 'spaceAfterName';

export interface TagQuery {
  readonly parameters: readonly Parameter[];
  /** What is wrong with the separators. The parameters are read as they were meant. */
  readonly faults: readonly { readonly at: Span; readonly id: QueryFault }[];
  /** A variable may bring more parameters. */
  readonly isOpen: boolean;
  /** The last of that name, in any case. */
  get(name: string): Parameter | undefined;
}

const CHARACTER = /\{\$[^}]*\}|\$\{[^}]*\}|\$[a-z_]\w*(?:\[[\w$'"[\]]*\]|->\w+)?|\\["'\\$]|[^]/gi;
const GLUED = new RegExp(`(?<![\\s,;])[\\s,;]+(?=(?:${PARAMETERS.join('|')})=)`, 'g');
const BEFORE_A_COLUMN = /(?:\b(?:and|or|xor|not|where|on|when|having|set|select|by)|[(|=!\uFFFC])$/i;

/** The text of a concatenation, and where each of its characters is written. */
function spell(argument: readonly CodeToken[]): { text: string; places: Span[] } {
  const characters: string[] = [];
  const places: Span[] = [];
  const add = (character: string, place: Span): void => void (characters.push(character), places.push(place));
  let depth = 0;
  for (const token of argument) {
    if (token.text === '(' || token.text === '[') depth++;
    if (depth === 0 && /^[?:]$/.test(token.text)) return { text: HOLE, places: [token] };
    if (depth === 0 && token.kind === 'string') {
      for (const { 0: found, index } of token.text.slice(1, -1).matchAll(CHARACTER)) {
        const start = token.start + 1 + index;
        add(found.length === 1 || found[0] === '\\' ? found.at(-1)! : HOLE, { start, end: start + found.length });
      }
    } else if (token.text !== '.' || depth > 0) {
      if (characters.at(-1) === HOLE) places.push({ start: places.pop()!.start, end: token.end });
      else add(HOLE, token);
    }
    if (token.text === ')' || token.text === ']') depth--;
  }
  return { text: characters.join(''), places };
}

class QueryReader implements TagQuery {
  readonly parameters: Parameter[] = [];
  readonly faults: TagQuery['faults'][number][] = [];
  isOpen = false;

  constructor(
    private readonly text: string,
    private readonly places: readonly Span[],
  ) {
    let start = 0;
    for (const { 0: separator, index } of text.matchAll(/&amp;|&+|$/g)) {
      const cutsCondition = text.endsWith('&&', start) && this.parameters.at(-1)?.name === 'condition';
      if (!cutsCondition || PARAMETERS.includes(text.slice(start, index).split('=')[0])) this.readPart(start, index);
      start = index + separator.length;
      if (separator === '&amp;') this.fault(index, start, 'escapedAmpersand');
      else if (separator.length > 1) this.fault(index, start, 'doubledAmpersand');
      else if (separator && (index === 0 || start === text.length)) this.fault(index, start, 'strayAmpersand');
    }
  }

  get(name: string): Parameter | undefined {
    return this.parameters.findLast((parameter) => parameter.name.toLowerCase() === name);
  }

  private readPart(start: number, end: number): void {
    const part = this.text.slice(start, end);
    const isSql = /^\s*(?:condition|sql|fields)=/.test(part);
    let done = 0;
    for (const { 0: gap, index } of part.matchAll(GLUED)) {
      const before = part.slice(done, index);
      const isColumn =
        isSql && (BEFORE_A_COLUMN.test(before) || /['"(]/.test(before.replace(/'[^']*'|\([^()]*\)/g, '')));
      if (!before.includes('=') || isColumn) continue;
      this.readPair(start + done, start + index);
      done = index + gap.length;
      this.fault(start + index, start + done, 'missingAmpersand');
    }
    this.readPair(start + done, end);
  }

  private readPair(start: number, end: number): void {
    const pair = this.text.slice(start, end);
    const [name] = pair.split('=', 1);
    const value = pair.slice(name.length + 1).trim();
    if (name.includes(HOLE) || /^\d+\uFFFC$/.test(value)) this.isOpen = true;
    if (name.includes(HOLE) || pair === '') return;
    if (name === pair || name.trim() === '') return this.fault(start, end, 'notAPair');
    if (name !== name.trimEnd()) {
      this.fault(start + name.trimEnd().length, start + name.length, 'spaceAfterName');
    }
    this.parameters.push({ ...this.locate(start, end), name: name.trim(), value, isComputed: value.includes(HOLE) });
  }

  private fault(start: number, end: number, id: QueryFault): void {
    this.faults.push({ at: this.locate(start, end), id });
  }

  private locate(start: number, end: number): Span {
    return { start: this.places[start].start, end: this.places[end - 1].end };
  }
}

const queryOf = shared((call: TemplateCall): TagQuery => {
  const { text, places } = spell(call.arguments[0]);
  return new QueryReader(text, places);
});

export function eachQuery(check: (query: TagQuery, call: TemplateCall) => void): TemplateVisitor {
  return { call: (call) => void (call.name === 'tag' && call.arguments.length > 0 && check(queryOf(call), call)) };
}
