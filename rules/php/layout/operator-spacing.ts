import { defineRule, isAssignment, option, remove, Token, type TokenIndex } from '../../../src/rule-api.js';
import { faultBeside, type GapFault, psr12Codes, reportOperator } from '../../../src/analysis/layout/operator-gaps.js';

const SQUIZ = 'Squiz.WhiteSpace.OperatorSpacing';
const LOGICAL = 'Squiz.WhiteSpace.LogicalOperatorSpacing';

const isLogical = (kind: Token): boolean =>
  kind === Token.BooleanAnd ||
  kind === Token.BooleanOr ||
  kind === Token.And ||
  kind === Token.Or ||
  kind === Token.Xor;

function squizCode(kind: Token, { side, found }: GapFault): string {
  if (isLogical(kind)) return `${LOGICAL}.${found === 'nothing' ? 'NoSpace' : 'TooMuchSpace'}${side}`;
  return `${SQUIZ}.${found === 'nothing' ? 'NoSpace' : 'Spacing'}${side}${kind === Token.Ampersand ? 'Amp' : ''}`;
}

export default defineRule({
  name: 'operator-spacing',
  description:
    'Puts a space on each side of binary and ternary operators, `=` and `=>`. The dot has `concatenation-spacing`.',
  language: 'php',
  options: {
    exact: option.boolean(false, 'Allows no more than one space.'),
    alignedAssignments: option.boolean(true, 'Under `exact`, still allows any white space before `=` and `=>`.'),
    mayBreak: option.boolean(true, 'A line break may stand for the space. Beside a logical operator it always may.'),
    bodyArrows: option.boolean(true, 'Also checks the `=>` of arrow functions, match arms and property hooks.'),
    catchTypes: option.boolean(true, 'Also checks the `|` between the types of a `catch`.'),
  },
  example: { bad: '<?php\n$gross=$net+$tax;\n', good: '<?php\n$gross = $net + $tax;\n' },
  phpcs: {
    'PSR12.Operators.OperatorSpacing': { options: { bodyArrows: false } },
    [LOGICAL]: { options: { exact: true } },
    [SQUIZ]: {
      options: { exact: true, mayBreak: false },
      properties: { ignoreNewlines: 'mayBreak', ignoreSpacingBeforeAssignments: 'alignedAssignments' },
    },
  },
  create(context) {
    const { document, options, report } = context;
    const { tokens } = document;
    const usual = { spaces: 1, exact: options.exact, mayBreak: options.mayBreak };
    const logical = { ...usual, mayBreak: true };
    const aligned = options.alignedAssignments ? { ...logical, exact: false } : usual;
    const isLenient = !options.exact && options.mayBreak;

    const isPlainlyFine = (first: TokenIndex, last: TokenIndex): boolean =>
      isLenient && tokens.kind(first - 1) === Token.Whitespace && tokens.kind(last + 1) === Token.Whitespace;

    function check(first: TokenIndex, last: TokenIndex = first, hasCodes: boolean = true): void {
      if (isPlainlyFine(first, last)) return;
      const kind = tokens.kind(first);
      const spacing = isLogical(kind) ? logical : usual;
      // `=&` reads as one operator.
      const binds = kind === Token.Assign && tokens.kind(tokens.next(first)) === Token.Ampersand;
      const faults = [
        faultBeside(tokens, first, 'Before', isAssignment(kind) || kind === Token.DoubleArrow ? aligned : spacing),
        binds ? undefined : faultBeside(tokens, last, 'After', spacing),
      ].filter((fault) => fault !== undefined);
      const codes = hasCodes && !binds ? [...psr12Codes(faults), ...faults.map((each) => squizCode(kind, each))] : [];
      reportOperator(context, [first, last], 1, faults, codes);
    }

    return {
      nodes: {
        binary: ({ operator, operatorToken }) => operator !== '.' && check(operatorToken),
        assign: ({ operatorToken }) => check(operatorToken),
        constant: ({ name, parent }) => parent!.kind !== 'declare' && check(tokens.next(name.last)),
        enumCase: ({ value }) => value && check(tokens.previous(value.first)),
        property: ({ value }) => value && check(tokens.previous(value.first)),
        staticVariable: ({ value }) => check(tokens.previous(value.first)),
        catch: ({ types }) =>
          options.catchTypes && types.slice(1).forEach(({ first }) => check(tokens.previous(first))),
        ternary({ question, colon, then }) {
          if (then || tokens.hasCommentBetween(question, colon))
            return [question, colon].forEach((each) => check(each));
          check(question, colon);
          if (colon === question + 1) return;
          const fix = remove(tokens.gapAfter(question));
          report({ at: tokens.span(question, colon), message: 'Write `?:` with no space inside.', fix: () => fix });
        },
      },
      tokens: {
        [Token.DoubleArrow](arrow) {
          if (isPlainlyFine(arrow, arrow)) return;
          const { kind } = document.ownerOf(arrow);
          const opensBody = kind === 'arrowFunction' || kind === 'matchArm' || kind === 'hook';
          if (!opensBody || options.bodyArrows) check(arrow, arrow, !opensBody);
        },
      },
    };
  },
});
