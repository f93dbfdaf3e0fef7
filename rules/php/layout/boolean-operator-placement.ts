import { defineRule, type Edit, insert, option, remove, Token, type TokenIndex } from '../../../src/rule-api.js';
import { type Condition, conditionListeners, isSplitCondition } from '../../../src/analysis/layout/conditions.js';

const SNIFF = 'PSR12.ControlStructures.BooleanOperatorPlacement';
const SYMBOLS: readonly Token[] = [Token.BooleanAnd, Token.BooleanOr];
const OPERATORS: readonly Token[] = [...SYMBOLS, Token.And, Token.Or, Token.Xor];

type Side = 'first' | 'last';

export default defineRule({
  name: 'boolean-operator-placement',
  description: 'Keeps the boolean operators of a split condition all at the starts of its lines, or all at their ends.',
  language: 'php',
  options: { side: option.choice(['either', 'first', 'last'], 'either', 'Where on their lines they stand.') },
  example: {
    bad: '<?php\nif (\n    $paid\n    && $packed &&\n    $weighed\n) {\n    ship();\n}\n',
    good: '<?php\nif (\n    $paid\n    && $packed\n    && $weighed\n) {\n    ship();\n}\n',
  },
  phpcs: { [SNIFF]: { properties: { allowOnly: 'side' } } },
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
    const straysOf = (operators: TokenIndex[]): TokenIndex[] =>
      operators.filter((each) => sideOf(each) !== sideFor(operators));

    function check(condition: Condition): void {
      if (!isSplitCondition(tokens, condition)) return;
      const operators = operatorsAtBreaks(condition);
      const strays = straysOf(operators);
      if (strays.length === 0) return;
      const side = sideFor(operators);
      const symbols = operators.filter((operator) => SYMBOLS.includes(tokens.kind(operator)));
      report({
        at: tokens.span(condition.keyword, strays[0]),
        message: `Put all boolean operators of this condition at the ${side === 'first' ? 'starts' : 'ends'} of their lines.`,
        phpcs: straysOf(symbols).length > 0 ? `${SNIFF}.FoundMixed` : undefined,
        fix: () => strays.flatMap((operator) => move(operator, side)),
      });
    }

    return { nodes: conditionListeners(tokens, check) };
  },
});
