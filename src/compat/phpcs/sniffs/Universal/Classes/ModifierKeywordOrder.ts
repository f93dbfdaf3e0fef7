import modifierOrder from '../../../../../../rules/php/syntax/modifier-order.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Universal.Classes.ModifierKeywordOrder', {
  properties: {
    order: property.text('extendability readonly', { supports: (order) => order !== 'readonly extendability' }),
  },
  uses: () => [
    use(modifierOrder, { complete: true }, [{ id: 'wrongOrder', when: { declaration: 'class' }, code: 'Incorrect' }]),
  ],
});
