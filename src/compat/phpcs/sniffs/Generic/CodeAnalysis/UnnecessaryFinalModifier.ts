import unnecessaryFinal from '../../../../../../rules/php/syntax/unnecessary-final.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.CodeAnalysis.UnnecessaryFinalModifier', {
  warnings: true,
  uses: () => [use(unnecessaryFinal, { enums: false }, [{ id: 'finalInFinalClass', code: 'Found' }])],
});
