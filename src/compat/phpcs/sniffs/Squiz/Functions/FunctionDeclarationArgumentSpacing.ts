import modifierSpacing from '../../../../../../rules/php/layout/modifier-spacing.js';
import parameterSpacing from '../../../../../../rules/php/layout/parameter-spacing.js';
import { Token } from '../../../../../php/token-kinds.js';
import { ANY_SPACE, defineSniff, property, use } from '../../../sniff.js';

const VISIBILITIES = [Token.Public, Token.Protected, Token.Private];

export default defineSniff('Squiz.Functions.FunctionDeclarationArgumentSpacing', {
  properties: {
    equalsSpacing: property.integer(0),
    requiredSpacesAfterOpen: property.integer(0),
    requiredSpacesBeforeClose: property.integer(0),
  },
  uses: ({ equalsSpacing, requiredSpacesAfterOpen: spacesAfterOpen, requiredSpacesBeforeClose: spacesBeforeClose }) => [
    use(parameterSpacing, { spacesAfterOpen, spacesBeforeClose, spacesAroundEquals: equalsSpacing }, [
      { id: 'insideEmpty', code: 'SpacingBetween' },
      // The sniff looks for padding only in a list on one line.
      { id: 'afterOpener', when: { spansLines: false }, code: 'SpacingAfterOpen' },
      { id: 'beforeCloser', when: { spansLines: false }, code: 'SpacingBeforeClose' },
      { id: 'beforeComma', code: 'SpaceBeforeComma' },
      { id: 'afterComma', when: { after: 'nothing', next: 'type' }, code: 'NoSpaceBeforeHint' },
      { id: 'afterComma', when: { after: 'nothing', next: 'variable' }, code: 'NoSpaceBeforeArg' },
      { id: 'afterComma', when: { after: ANY_SPACE, next: 'type' }, code: 'SpacingBeforeHint' },
      { id: 'afterComma', when: { after: ANY_SPACE, next: 'variable' }, code: 'SpacingBeforeArg' },
      { id: 'afterComma', when: { after: 'nothing', next: 'modifier' }, code: 'NoSpaceBeforePropertyModifier' },
      { id: 'afterComma', when: { after: ANY_SPACE, next: 'modifier' }, code: 'SpacingBeforePropertyModifier' },
      { id: 'afterType', code: 'SpacingAfterHint' },
      { id: 'afterReference', code: 'SpacingAfterReference' },
      { id: 'afterVariadic', code: 'SpacingAfterVariadic' },
      { id: 'aroundEquals', when: ({ before }) => before !== undefined, code: 'SpaceBeforeEquals' },
      { id: 'aroundEquals', when: ({ after }) => after !== undefined, code: 'SpaceAfterEquals' },
    ]),
    use(modifierSpacing, {}, [
      {
        id: 'afterModifier',
        when: { declaration: 'parameter', modifier: VISIBILITIES, isForSet: false },
        code: 'SpacingAfterVisibility',
      },
      { id: 'afterModifier', when: { declaration: 'parameter', isForSet: true }, code: 'SpacingAfterSetVisibility' },
      {
        id: 'afterModifier',
        when: { declaration: 'parameter', modifier: Token.Readonly },
        code: 'SpacingAfterReadonly',
      },
    ]),
  ],
});
