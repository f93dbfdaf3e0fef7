import type { Node } from '../php/nodes.js';
import type { PhpFile } from '../php/php-file.js';
import type { Source } from '../text/source.js';
import { indentStyleOf } from './whitespace.js';

export const WORDPRESS_PRESET = 'wordpress';

type Habit = 'braceBesideFunction' | 'snakeCase' | 'spaceAfterNot' | 'paddedShortArray';

interface Demands {
  /** The share of a file's parentheses that has to be padded, and of the places that has to have each habit. */
  readonly share: number;
  readonly habits: readonly Habit[];
}

/** Old plugins follow the standard loosely. */
const OF_PLUGINS: Demands = { share: 0.5, habits: ['braceBesideFunction', 'snakeCase'] };
/** Other code has to match closely, since MediaWiki too has tabs and padded parentheses. */
const OF_OTHER_CODE: Demands = { share: 0.8, habits: [...OF_PLUGINS.habits, 'spaceAfterNot', 'paddedShortArray'] };

/** Calls that nearly all code for WordPress makes, and other code does not. */
const API_CALL =
  /(?<![\w$>:])(?<!function )(?:wp_\w+|esc_(?:html|attr|url)\w*|(?:add|do)_action|add_filter|apply_filters|get_option)\(/;
/** With this share of files that make one, the others may be bundled libraries and have no say. */
const LEAST_CALLERS = 0.2;

/** Whether most files have the habits of the WordPress Coding Standards. Each file has one vote, whatever its size. */
export function hasWordPressHabits(files: readonly PhpFile[]): boolean {
  const telling = files.filter(({ source }) => indentStyleOf(source) && paddedShareOf(source) !== undefined);
  const callers = telling.filter(({ source }) => API_CALL.test(source.text));
  const [voters, { share, habits }] =
    callers.length >= telling.length * LEAST_CALLERS ? [callers, OF_PLUGINS] : [telling, OF_OTHER_CODE];
  const alike = voters.filter(({ source }) => hasWordPressLayout(source, share));
  if (alike.length * 2 <= voters.length) return false;
  const places = alike.flatMap(habitsIn);
  return habits.every((habit) => {
    const all = places.filter(([each]) => each === habit);
    return all.filter(([, isKept]) => isKept).length >= all.length * share;
  });
}

export function hasWordPressLayout(source: Source, leastPadded: number = OF_PLUGINS.share): boolean {
  return indentStyleOf(source) === 'tab' && (paddedShareOf(source) ?? 0) >= leastPadded;
}

/** Code that calls WordPress is the project's own, and counts only if both its indent and its parentheses differ. */
export function isInAnotherStyle(source: Source): boolean {
  const differences = [indentStyleOf(source) === 'space', (paddedShareOf(source) ?? 1) < OF_PLUGINS.share];
  return API_CALL.test(source.text) ? differences.every(Boolean) : differences.some(Boolean);
}

/** Of the parentheses that open before a variable or a string on their line. Undefined if there are none. */
function paddedShareOf({ text }: Source): number | undefined {
  const openings = text.match(/\( ?[$']/g);
  return openings ? openings.filter((each) => each[1] === ' ').length / openings.length : undefined;
}

function habitsIn(file: PhpFile): [Habit, boolean][] {
  const places: [Habit, boolean][] = [];
  for (const pending: Node[] = [file.program]; pending.length > 0;) {
    const node = pending.pop()!;
    for (const child of node.children) pending.push(child);
    const place = habitAt(node, file);
    if (place) places.push(place);
  }
  return places;
}

/** The habit that a node has a say on, and whether it has it. */
function habitAt(node: Node, { tokens }: PhpFile): [Habit, boolean] | undefined {
  switch (node.kind) {
    case 'array':
      if (!node.short || node.items.length === 0 || tokens.endsLine(node.first)) return undefined;
      return ['paddedShortArray', tokens.spaceAfter(node.first) !== ''];
    case 'function':
    case 'method':
      return node.body ? ['braceBesideFunction', !tokens.startsLine(node.body.first)] : undefined;
    case 'variable':
      // A name of one word fits any style.
      if (/[a-z][A-Z]/.test(node.name ?? '')) return ['snakeCase', false];
      return /[a-z]_[a-z]/.test(node.name ?? '') ? ['snakeCase', true] : undefined;
    case 'unary':
      return node.operator === '!' ? ['spaceAfterNot', tokens.spaceAfter(node.first) !== ''] : undefined;
    default:
      return undefined;
  }
}
