import { columnOf } from '../../../../src/analysis/layout/columns.js';
import {
  defineRule,
  each,
  isAssignment,
  option,
  plural,
  quote,
  replace,
  type TokenIndex,
  tokenKinds,
} from '../../../../src/rule-api.js';
import { AssignmentRuns } from './runs.js';

interface Wanted {
  readonly operator: string;
  readonly spaces: number;
}

const OPERATORS = tokenKinds(isAssignment);

export default defineRule({
  name: 'assignment-alignment',
  description:
    'Requires the operators of consecutive assignments to line up, one space after the longest target. The values then read like a table. A blank line, a comment line or another statement starts a new group.',
  language: 'php',
  options: {
    maxPadding: option.integer(1000, 'The most spaces before an operator. One that needs more starts a new group.'),
    alignAtEnd: option.boolean(true, 'Lines up the ends of operators such as `=` and `.=`, not their starts.'),
  },
  messages: {
    notAligned: ({ operator, spaces }: Wanted) =>
      `Put ${plural(spaces, 'space')} before ${quote(operator)}, to line it up with the assignments around it.`,
    padded: ({ operator }: Wanted) =>
      `Put one space before ${quote(operator)}, as there is no assignment to line it up with.`,
  },
  example: { bad: '<?php\n$id = 7;\n$width = 30;\n', good: '<?php\n$id    = 7;\n$width = 30;\n' },
  create(context) {
    const { document, options, report } = context;
    const { tokens } = document;
    const runs = new AssignmentRuns(tokens);

    const targetEnd = (operator: TokenIndex): number => columnOf(context, tokens.end(tokens.previous(operator)));
    const lengthOf = (operator: TokenIndex): number =>
      options.alignAtEnd ? tokens.end(operator) - tokens.start(operator) : 0;
    /** The column that is lined up, were there no space before the operator. */
    const reachOf = (operator: TokenIndex): number => targetEnd(operator) + lengthOf(operator);

    function checkSpaces(operator: TokenIndex, spaces: number, isAlone: boolean, leeway: number = 0): void {
      const gap = tokens.spaceBefore(operator);
      if (tokens.previous(operator) !== tokens.previousVisible(operator)) return;
      const measure = (): number =>
        gap.includes('\t') ? columnOf(context, tokens.start(operator)) - targetEnd(operator) : gap.length;
      const found = tokens.startsLine(operator) ? 1 : measure();
      if (found === spaces || found === spaces - leeway || Number.isNaN(found + spaces)) return;
      report({
        at: operator,
        id: isAlone ? 'padded' : 'notAligned',
        facts: { operator: tokens.text(operator), spaces },
        fix: () => replace(tokens.gapBefore(operator), ' '.repeat(spaces)),
      });
    }

    function checkRun(head: TokenIndex): void {
      const reaches: number[] = [];
      let [least, most] = [Infinity, 0];
      const admit = (operator: TokenIndex): boolean => {
        const reach = reachOf(operator);
        const padding = Math.max(most, reach) - Math.min(least, reach) + 1;
        if (reaches.length > 0 && !(padding <= options.maxPadding)) return false;
        [least, most] = [Math.min(least, reach), Math.max(most, reach)];
        reaches.push(reach);
        return true;
      };
      // Most assignments stand alone, and need no measuring.
      const run = runs.from(head, (operator) => (reaches.length > 0 || admit(head)) && admit(operator));
      if (run.length === 1) return checkSpaces(head, 1, true);
      let leeway = 0;
      run.forEach((operator, index) => {
        // Below `??=`, a target one column longer may keep its one space, and the rest may line up with that.
        if (index > 0 && reaches[index] === most - 1 && lengthOf(run[index - 1]) - lengthOf(operator) > 1) leeway = 1;
        checkSpaces(operator, most - reaches[index] + 1, false, leeway);
      });
    }

    return { nodes: runs.listeners, tokens: each(OPERATORS, checkRun) };
  },
});
