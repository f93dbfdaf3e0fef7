import elseif from '../../../../../../rules/php/syntax/elseif.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.ControlStructures.ElseIfDeclaration', {
  uses: () => [use(elseif, { spelling: 'else if' }, [{ id: 'oneWord', code: 'NotAllowed' }])],
});
