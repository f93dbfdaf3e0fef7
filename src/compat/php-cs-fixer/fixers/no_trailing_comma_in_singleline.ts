import trailingComma, { type ListFacts } from '../../../../rules/php/syntax/trailing-comma.js';
import { Token } from '../../../php/token-kinds.js';
import { defineFixer, use } from '../fixer.js';

/** The fixer knows a call by the token before its parenthesis, and so takes a named function for one. */
const CALLED = [
  Token.Identifier,
  Token.QualifiedName,
  Token.Variable,
  Token.CloseBracket,
  Token.CloseParen,
  Token.Class,
  Token.Isset,
  Token.Unset,
];

function elementOf({ list, owner, follows, callsArray }: ListFacts): string | undefined {
  if (list === 'arrays') return owner === 'list' ? 'array_destructuring' : 'array';
  if (list === 'groupImports') return 'group_import';
  return list !== 'matchArms' && owner !== 'attribute' && CALLED.includes(follows) && !callsArray
    ? 'arguments'
    : undefined;
}

export default defineFixer('no_trailing_comma_in_singleline', {
  uses: ({ elements }) => [
    use(
      trailingComma,
      {
        arrays: true,
        arguments: true,
        parameters: true,
        issetAndUnset: true,
        groupImports: true,
        singleLine: true,
        requireOnOneLine: false,
        keepPadding: false,
      },
      [{ id: 'commaOnOneLine', when: (facts) => elements.some((each) => each === elementOf(facts)) }],
    ),
  ],
});
