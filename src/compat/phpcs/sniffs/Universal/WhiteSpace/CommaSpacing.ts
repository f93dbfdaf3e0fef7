import commaSpacing, { type CommaFacts } from '../../../../../../rules/php/layout/comma-spacing.js';
import type { GapFacts } from '../../../../../analysis/layout/gaps.js';
import { Token } from '../../../../../php/token-kinds.js';
import { defineSniff, use } from '../../../sniff.js';

const PLACES = ['', 'InFunctionCall', 'InFunctionDeclaration', 'InClosureUse', 'InDeclare'] as const;
const CALLED: readonly (Token | undefined)[] = [
  Token.Identifier,
  Token.QualifiedName,
  Token.Variable,
  Token.Static,
  Token.Class,
  Token.Isset,
  Token.Unset,
];

/** The sniff goes by the nearest parentheses, so an array or a closure among the arguments counts as the call. */
function placeOf({ parentheses, parenthesesFollow }: CommaFacts): (typeof PLACES)[number] {
  if (parentheses === 'parameters') return 'InFunctionDeclaration';
  if (parentheses === 'closureUses') return 'InClosureUse';
  if (parentheses === 'declare') return 'InDeclare';
  return CALLED.includes(parenthesesFollow) ? 'InFunctionCall' : '';
}

const isIn = (place: string, facts: CommaFacts): boolean => !facts.isBesideNothing && placeOf(facts) === place;

export default defineSniff('Universal.WhiteSpace.CommaSpacing', {
  uses: () => [
    use(commaSpacing, { exact: true, mayStartLine: false, allLists: true, trailingComments: true }, [
      ...PLACES.map((place) => ({
        id: 'beforeComma' as const,
        when: (facts: CommaFacts & { followsOldHeredoc: boolean }) => isIn(place, facts) && !facts.followsOldHeredoc,
        code: `SpaceBefore${place}`,
      })),
      ...PLACES.flatMap((place) =>
        [true, false].map((isCramped) => ({
          id: 'afterComma' as const,
          when: (facts: CommaFacts & GapFacts) => isIn(place, facts) && (facts.after === 'nothing') === isCramped,
          code: `${isCramped ? 'No' : 'TooMuch'}SpaceAfter${place}`,
        })),
      ),
      { id: 'afterComment', code: 'CommaAfterComment' },
      { id: 'beforeComment', code: 'TooMuchSpaceAfterCommaBeforeTrailingComment' },
    ]),
  ],
});
