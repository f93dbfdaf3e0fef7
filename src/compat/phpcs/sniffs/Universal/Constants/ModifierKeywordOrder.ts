import modifierOrder from '../../../../../../rules/php/syntax/modifier-order.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Universal.Constants.ModifierKeywordOrder', {
  properties: { order: property.text('final visibility', { supports: (order) => order !== 'visibility final' }) },
  uses: () => [
    use(modifierOrder, {}, [{ id: 'wrongOrder', when: { declaration: 'classConstants' }, code: 'Incorrect' }]),
  ],
});
