import elseif from '../../../../../../rules/php/syntax/elseif.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR2.ControlStructures.ElseIfDeclaration', {
  warnings: true,
  uses: () => [use(elseif, { spelling: 'elseif' }, [{ id: 'twoWords', code: 'NotAllowed' }])],
});
