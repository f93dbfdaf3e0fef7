import trailingComma, { type ListFacts } from '../../../../rules/php/syntax/trailing-comma.js';
import { Token } from '../../../php/token-kinds.js';
import { defineFixer, use } from '../fixer.js';

/** The fixer knows a call or a declaration by the token before its parenthesis. */
const CALLED = [Token.Identifier, Token.QualifiedName, Token.Variable, Token.CloseBracket, Token.Class, Token.Static];

function elementOf({ list, owner, follows, callsArray }: ListFacts): string | undefined {
  switch (list) {
    case 'arrays':
      return owner === 'list' ? 'array_destructuring' : 'arrays';
    case 'arguments':
      return CALLED.includes(follows) && !callsArray ? 'arguments' : undefined;
    case 'issetAndUnset':
      return 'arguments';
    case 'parameters':
      return follows === Token.Ampersand || owner === 'hook' ? undefined : 'parameters';
    case 'matchArms':
      return 'match';
    default:
      return undefined;
  }
}

export default defineFixer('trailing_comma_in_multiline', {
  uses: ({ elements, after_heredoc: afterHeredoc }) => [
    use(
      trailingComma,
      {
        arrays: true,
        arguments: true,
        parameters: true,
        matchArms: true,
        issetAndUnset: true,
        afterHeredoc,
        multiLine: 'closer-below',
      },
      [{ id: 'missingComma', when: (facts) => facts.isSplit && elements.some((each) => each === elementOf(facts)) }],
    ),
  ],
});
