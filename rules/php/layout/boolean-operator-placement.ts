import { type Condition, conditionListeners, isSplitCondition } from '../../../src/analysis/layout/conditions.js';
import {
  defineRule,
  type Edit,
  insert,
  type NodeKind,
  option,
  remove,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

const SYMBOLS: readonly Token[] = [Token.BooleanAnd, Token.BooleanOr];
const OPERATORS: readonly Token[] = [...SYMBOLS, Token.And, Token.Or, Token.Xor];

type Side = 'first' | 'last';

interface Facts {
  readonly side: Side;
  readonly structure: NodeKind;
  /** The fault is also there among the `&&` and `||` alone that touch a line break, with no comment between. */
  readonly amongSymbols: boolean;
}

export default defineRule({
  name: 'boolean-operator-placement',
  description:
    'Requires the boolean operators of a multi-line condition to be all at the starts of its lines, or all at their ends. A reader then has to look in only one place to see how the lines are joined.',
  language: 'php',
  options: {
    side: option.choice(
      ['either', 'first', 'last'],
      'either',
      'Whether the operators come first or last on their lines.',
      {
        noOpinion: 'either',
      },
    ),
  },
  messages: {
    wrongSide: ({ side }: Facts) =>
      `Put all boolean operators of this condition at the ${side === 'first' ? 'starts' : 'ends'} of their lines.`,
  },
  example: {
    bad: '<?php\nif (\n    $paid\n    && $packed &&\n    $weighed\n) {\n    ship();\n}\n',
    good: '<?php\nif (\n    $paid\n    && $packed\n    && $weighed\n) {\n    ship();\n}\n',
  },
  create({ document: { tokens }, options, report }) {
    function sideOf(operator: TokenIndex): Side | undefined {
      const isFirst = tokens.endLine(tokens.previous(operator)) < tokens.line(operator);
      const isLast = tokens.line(tokens.next(operator)) > tokens.line(operator);
      // Alone on its line, an operator suits both sides.
      return isFirst === isLast ? undefined : isFirst ? 'first' : 'last';
    }

    /** Those in the body of a closure belong to other conditions. */
    function operatorsAtBreaks({ opener, closer }: Condition): TokenIndex[] {
      const operators: TokenIndex[] = [];
      for (let token = opener; token < closer; token = tokens.next(token)) {
        if (tokens.kind(token) === Token.OpenBrace) token = tokens.partner(token);
        else if (OPERATORS.includes(tokens.kind(token)) && sideOf(token)) operators.push(token);
      }
      return operators;
    }

    function move(operator: TokenIndex, side: Side): Edit[] {
      const text = tokens.text(operator);
      const withGapBefore = remove({ start: tokens.gapBefore(operator).start, end: tokens.end(operator) });
      if (side === 'first') return [withGapBefore, insert(tokens.start(tokens.next(operator)), `${text} `)];
      const withGapAfter = remove({ start: tokens.start(operator), end: tokens.gapAfter(operator).end });
      return [insert(tokens.end(tokens.previous(operator)), ` ${text}`), withGapAfter];
    }

    const sideFor = (operators: TokenIndex[]): Side =>
      options.side === 'either' ? sideOf(operators[0])! : options.side;
    const misplacedAmong = (operators: TokenIndex[]): TokenIndex[] =>
      operators.filter((each) => sideOf(each) !== sideFor(operators));

    function check(condition: Condition): void {
      if (!isSplitCondition(tokens, condition)) return;
      const operators = operatorsAtBreaks(condition);
      const misplaced = misplacedAmong(operators);
      if (misplaced.length === 0) return;
      const side = sideFor(operators);
      const symbols = operators.filter(
        (each) => SYMBOLS.includes(tokens.kind(each)) && (tokens.startsLine(each) || tokens.endsLine(each)),
      );
      report({
        at: tokens.span(condition.keyword, misplaced[0]),
        id: 'wrongSide',
        facts: { side, structure: condition.owner.kind, amongSymbols: misplacedAmong(symbols).length > 0 },
        fix: () => misplaced.flatMap((operator) => move(operator, side)),
      });
    }

    return { nodes: conditionListeners(tokens, check) };
  },
});
