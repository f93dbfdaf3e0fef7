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

interface Member {
  readonly operator: TokenIndex;
  /** The column that is lined up, were there no space before the operator. */
  readonly reach: number;
}

const OPERATORS = tokenKinds(isAssignment);
const ONE_SPACE = [1];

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

    /** The first of the `accepted` numbers of spaces is the one to ask for. */
    function checkSpaces(operator: TokenIndex, id: 'padded' | 'notAligned', accepted: readonly number[]): void {
      if (tokens.previous(operator) !== tokens.previousVisible(operator)) return;
      const gap = tokens.spaceBefore(operator);
      const measure = (): number =>
        gap.includes('\t') ? columnOf(context, tokens.start(operator)) - targetEnd(operator) : gap.length;
      const found = tokens.startsLine(operator) ? 1 : measure();
      const [spaces] = accepted;
      if (accepted.includes(found) || Number.isNaN(found)) return;
      report({
        at: operator,
        id,
        facts: { operator: tokens.text(operator), spaces },
        fix: () => replace(tokens.gapBefore(operator), ' '.repeat(spaces)),
      });
    }

    function checkGroup(group: readonly Member[], runColumn: number): void {
      const column = group.reduce((most, { reach }) => Math.max(most, reach), 0);
      let earlierColumn = column;
      group.forEach(({ operator, reach }, index) => {
        // Below `??=`, a target one column longer may keep its one space, and the rest may line up with that.
        if (index > 0 && reach === column - 1 && lengthOf(group[index - 1].operator) - lengthOf(operator) > 1)
          earlierColumn = reach;
        const accepted = [column, runColumn, earlierColumn].map((each) => each - reach + 1);
        checkSpaces(operator, group.length === 1 ? 'padded' : 'notAligned', accepted);
      });
    }

    function checkRun(head: TokenIndex): void {
      const members: Member[] = [];
      let [least, most] = [Infinity, 0];
      const admit = (operator: TokenIndex): boolean => {
        const reach = targetEnd(operator) + lengthOf(operator);
        const padding = Math.max(most, reach) - Math.min(least, reach) + 1;
        if (!(padding <= options.maxPadding)) return false;
        [least, most] = [Math.min(least, reach), Math.max(most, reach)];
        members.push({ operator, reach });
        return true;
      };
      // Most assignments stand alone, and need no measuring.
      const size = runs.follow(head, (operator) => (members.length > 0 || admit(head)) && admit(operator));
      if (size === 0) return;
      if (size === 1) return checkSpaces(head, 'padded', ONE_SPACE);
      // An operator below its target divides the run. Teams differ on that, so the whole run's column passes too.
      const groups: Member[][] = [[]];
      for (const member of members) {
        if (member.operator !== head && tokens.startsLine(member.operator)) groups.push([]);
        else groups.at(-1)!.push(member);
      }
      for (const group of groups) checkGroup(group, most);
    }

    return { nodes: runs.listeners, tokens: each(OPERATORS, checkRun) };
  },
});
