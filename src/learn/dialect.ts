import type { Expression, Node } from '../php/nodes.js';
import type { PhpFile } from '../php/php-file.js';

/** Choices that PSR-12 leaves open or that its best-known descendants make differently. */
type Habit = 'tightConcatenation' | 'spaceAfterNot' | 'yodaComparison' | 'trailingCommaInList' | 'tightArrowFunction';

interface Dialect {
  readonly preset: string;
  /** The code has to show these. */
  readonly shows: Partial<Record<Habit, boolean>>;
  /** The code must not go against these. */
  readonly allows: Partial<Record<Habit, boolean>>;
}

const DIALECTS: readonly Dialect[] = [
  { preset: 'laravel', shows: { spaceAfterNot: true }, allows: { tightConcatenation: true, yodaComparison: false } },
  { preset: 'symfony', shows: { yodaComparison: true }, allows: { tightConcatenation: true, spaceAfterNot: false } },
  {
    preset: 'per-cs',
    shows: { trailingCommaInList: true },
    allows: { tightConcatenation: false, tightArrowFunction: true },
  },
];

const LEAST_PLACES = 5;
const LEAST_SHARE = 0.8;

const isFixedValue = ({ kind }: Expression): boolean => kind === 'literal' || kind === 'number' || kind === 'string';

/** The habit that a node has a say on, and whether it has it. */
function habitAt(node: Node, { tokens }: PhpFile): [Habit, boolean] | undefined {
  switch (node.kind) {
    case 'unary':
      return node.operator === '!' ? ['spaceAfterNot', tokens.spaceAfter(node.first) !== ''] : undefined;
    case 'binary': {
      const { operator, operatorToken: token, left, right } = node;
      if (operator === '.' && !tokens.endsLine(token)) return ['tightConcatenation', tokens.spaceAfter(token) === ''];
      const hasOneFixed = /^[!=]==?$/.test(operator) && isFixedValue(left) !== isFixedValue(right);
      return hasOneFixed ? ['yodaComparison', isFixedValue(left)] : undefined;
    }
    case 'arguments':
    case 'parameters':
      if (node.items.length === 0 || !tokens.startsLine(node.last)) return undefined;
      return ['trailingCommaInList', tokens.text(tokens.previous(node.last)) === ','];
    case 'arrowFunction':
      return ['tightArrowFunction', tokens.spaceAfter(node.keyword) === ''];
    default:
      return undefined;
  }
}

/** For code that is laid out like PSR-12: the preset whose own habits it has, if any. */
export function dialectOf(files: readonly PhpFile[]): string | undefined {
  const counts = new Map<string, number>();
  for (const file of files) {
    for (const pending: Node[] = [file.program]; pending.length > 0;) {
      const node = pending.pop()!;
      for (const child of node.children) pending.push(child);
      const key = habitAt(node, file)?.join();
      if (key) counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  }
  const hold = (habits: Dialect['shows'], least: number): boolean =>
    Object.entries(habits).every(([habit, wanted]) => {
      const [agree, disagree] = [wanted, !wanted].map((each) => counts.get([habit, each].join()) ?? 0);
      return agree >= least && agree >= (agree + disagree) * LEAST_SHARE;
    });
  return DIALECTS.find(({ shows, allows }) => hold(shows, LEAST_PLACES) && hold(allows, 0))?.preset;
}
