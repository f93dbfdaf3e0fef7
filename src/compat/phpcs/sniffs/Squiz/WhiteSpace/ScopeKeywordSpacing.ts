import modifierSpacing from '../../../../../../rules/php/layout/modifier-spacing.js';
import { defineSniff, use } from '../../../sniff.js';

const KEYWORDS = /^(?:public|protected|private|static|readonly)$/i;

export default defineSniff('Squiz.WhiteSpace.ScopeKeywordSpacing', {
  uses: () => [
    use(modifierSpacing, {}, [{ id: 'afterModifier', when: ({ token }) => KEYWORDS.test(token), code: 'Incorrect' }]),
  ],
});
