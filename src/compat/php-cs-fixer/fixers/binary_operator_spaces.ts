import operatorSpacing from '../../../../rules/php/layout/operator-spacing.js';
import { defineFixer, use } from '../fixer.js';
import { OPERATOR_OPTIONS } from '../spacing.js';

/** We do not line operators up. */
const STYLES = new Map<unknown, 'one' | 'at-least-one' | 'none' | 'any'>([
  ['single_space', 'one'],
  ['at_least_single_space', 'at-least-one'],
  ['no_space', 'none'],
  [null, 'any'],
]);

const OPERATORS = `= += -= *= /= .= %= **= &= |= ^= <<= >>= ??= => + - * / % ** & | ^ << >> && || and or xor ?? |>
  == != <> === !== < <= > >= <=>`.split(/\s+/);

export default defineFixer('binary_operator_spaces', {
  supports: (options) => [options.default, ...Object.values(options.operators)].every((style) => STYLES.has(style)),
  uses(options) {
    const given = options.operators as Readonly<Record<string, unknown>>;
    const isPlain = options.default === 'single_space' || options.default === 'at_least_single_space';
    const styled = isPlain ? Object.keys(given) : OPERATORS;
    const operators = Object.fromEntries(
      styled.map((each) => [each, STYLES.get(each in given ? given[each] : options.default) ?? 'any']),
    );
    return [
      use(
        operatorSpacing,
        {
          ...OPERATOR_OPTIONS,
          exact: options.default === 'single_space',
          bodyArrows: true,
          catchTypes: false,
          defaultValues: true,
          joinedReference: false,
          operators,
        },
        [
          {
            id: 'aroundOperator',
            when: ({ token, spaces }) => OPERATORS.includes(token.toLowerCase()) && (spaces > 0 || !/\w/.test(token)),
          },
        ],
      ),
    ];
  },
});
