import { gapChecks, gapMessage, type Side } from '../../../src/analysis/layout/gaps.js';
import { isWrongBeside } from '../../../src/analysis/layout/operator-gaps.js';
import { defineRule, isAssignment, option, remove, Token, type TokenIndex } from '../../../src/rule-api.js';

const isLogical = (kind: Token): boolean =>
  kind === Token.BooleanAnd ||
  kind === Token.BooleanOr ||
  kind === Token.And ||
  kind === Token.Or ||
  kind === Token.Xor;

/** `reference` is the `=` of `=&`. `bodyArrow` is the `=>` of an arrow function, a match arm or a hook. */
export type OperatorRole = 'logical' | 'not' | 'reference' | 'bodyArrow' | 'other';

const STYLES = {
  one: { spaces: 1, exact: true },
  'at-least-one': { spaces: 1, exact: false },
  none: { spaces: 0, exact: true },
  any: undefined,
};
type Style = keyof typeof STYLES;

export default defineRule({
  name: 'operator-spacing',
  description:
    'Requires a space on each side of binary and ternary operators, `=` and `=>`. The spaces show where one operand ends and the next starts. The dot is checked by `concatenation-spacing`.',
  language: 'php',
  options: {
    exact: option.boolean(false, 'Allows no more than one space.'),
    alignedAssignments: option.boolean(true, 'Under `exact`, still allows any white space before `=` and `=>`.'),
    mayBreak: option.boolean(
      true,
      'Allows a line break in place of the space. For logical operators, see `logicalMayBreak`.',
    ),
    logicalMayBreak: option.boolean(true, 'Allows a line break beside a logical operator, even without `mayBreak`.'),
    not: option.boolean(false, 'Also requires the spaces on each side of `!`.'),
    bodyArrows: option.boolean(true, 'Also checks the `=>` of arrow functions, match arms and property hooks.'),
    catchTypes: option.boolean(true, 'Also checks the `|` between the types of a `catch`.'),
    besideComments: option.boolean(true, 'Also counts the spaces between an operator and a comment.'),
    trailingComments: option.boolean(false, 'Under `exact`, also counts those before a comment that ends the line.'),
    allowTabs: option.boolean(
      true,
      'Under `exact`, lets a tab pass for a space. It always does where no tab width is set.',
    ),
    defaultValues: option.boolean(false, 'Also checks the `=` before the default value of a parameter.'),
    joinedReference: option.boolean(true, 'Allows `=&` as one operator.'),
    operators: option.shaped<Readonly<Record<string, Style>>>(
      { type: 'object', additionalProperties: { enum: Object.keys(STYLES) } },
      {},
      'Another spacing for some operators, by their spelling in lower case: `one`, `at-least-one`, `none` or `any`.',
      { noOpinion: {} },
    ),
    inStrings: option.boolean(false, 'Also checks the code inside a string, as in `"{$rows[$i + 1]}"`.'),
  },
  messages: {
    aroundOperator: gapMessage<{ role: OperatorRole }>(),
    insideShortTernary: () => 'Write `?:` with no space inside.',
  },
  example: { bad: '<?php\n$gross=$net+$tax;\n', good: '<?php\n$gross = $net + $tax;\n' },
  create(context) {
    const { document, options, report } = context;
    const { tokens } = document;
    const gaps = gapChecks(context);
    const usual = {
      spaces: 1,
      exact: options.exact,
      mayBreak: options.mayBreak,
      besideComments: options.besideComments,
      trailingComments: options.trailingComments,
      allowTabs: options.allowTabs || context.tabWidth === 0,
    };
    const logical = { ...usual, mayBreak: options.mayBreak || options.logicalMayBreak };
    const aligned = options.alignedAssignments ? { ...usual, mayBreak: true, exact: false } : usual;
    const hasStyles = Object.keys(options.operators).length > 0;
    const isLenient = !options.exact && options.mayBreak && !hasStyles;

    const hasEnoughSpace = (first: TokenIndex, last: TokenIndex): boolean =>
      isLenient && tokens.kind(first - 1) === Token.Whitespace && tokens.kind(last + 1) === Token.Whitespace;

    function roleOf(operator: TokenIndex): OperatorRole {
      const kind = tokens.kind(operator);
      if (kind === Token.Assign && tokens.kind(operator + 1) === Token.Ampersand) return 'reference';
      if (kind === Token.Not) return 'not';
      return isLogical(kind) ? 'logical' : 'other';
    }

    function check(first: TokenIndex, last: TokenIndex = first, opensBody: boolean = false): void {
      if (hasEnoughSpace(first, last)) return;
      const kind = tokens.kind(first);
      const style = hasStyles ? options.operators[tokens.text(first).toLowerCase()] : undefined;
      if (style === 'any') return;
      const styled = style && { ...usual, ...STYLES[style] };
      const spacing = styled ?? (isLogical(kind) ? logical : usual);
      // `=&` reads as one operator.
      const binds = options.joinedReference && kind === Token.Assign && tokens.kind(first + 1) === Token.Ampersand;
      const spacingBefore = !styled && (isAssignment(kind) || kind === Token.DoubleArrow) ? aligned : spacing;
      const sides: Side[] = [];
      if (isWrongBeside(tokens, first, 'before', spacingBefore)) sides.push('before');
      if (!binds && isWrongBeside(tokens, last, 'after', spacing)) sides.push('after');
      if (sides.length === 0) return;
      gaps.report(first, last, spacing.spaces, sides, {
        id: 'aroundOperator',
        facts: { role: opensBody ? 'bodyArrow' : roleOf(first) },
      });
    }

    return {
      inStrings: options.inStrings,
      nodes: {
        parameter: ({ value }) => options.defaultValues && value && check(tokens.previous(value.first)),
        binary: ({ operator, operatorToken }) => operator !== '.' && check(operatorToken),
        unary: ({ operator, first }) => options.not && operator === '!' && check(first),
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
          report({ at: tokens.span(question, colon), id: 'insideShortTernary', fix: () => fix });
        },
      },
      tokens: {
        [Token.DoubleArrow](arrow) {
          if (hasEnoughSpace(arrow, arrow)) return;
          const { kind } = document.ownerOf(arrow);
          const opensBody = kind === 'arrowFunction' || kind === 'matchArm' || kind === 'hook';
          if (!opensBody || options.bodyArrows) check(arrow, arrow, opensBody);
        },
      },
    };
  },
});
