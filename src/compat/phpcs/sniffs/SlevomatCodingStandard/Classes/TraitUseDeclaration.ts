import traitUse from '../../../../../../rules/php/layout/trait-use.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Classes.TraitUseDeclaration', {
  uses: () => [use(traitUse, {}, [{ id: 'severalTraits', code: 'MultipleTraitsPerDeclaration' }])],
});
