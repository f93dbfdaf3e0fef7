import modifierSpacing from '../../../../../../rules/php/layout/modifier-spacing.js';
import { Token } from '../../../../../php/token-kinds.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.WhiteSpace.ScopeKeywordSpacing', {
  uses: () => [
    use(modifierSpacing, { all: true }, [
      { id: 'afterModifier', when: ({ modifier }) => modifier !== Token.Var, code: 'Incorrect' },
    ]),
  ],
});
