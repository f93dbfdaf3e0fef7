import memberUnderscore from '../../../../../../rules/php/naming/member-underscore.js';
import modifierOrder, { type OrderFacts } from '../../../../../../rules/php/syntax/modifier-order.js';
import { defineSniff, use } from '../../../sniff.js';

const misplaces =
  (modifier: string) =>
  ({ declaration, misplaced }: OrderFacts): boolean =>
    declaration === 'method' && misplaced.includes(modifier);

export default defineSniff('PSR2.Methods.MethodDeclaration', {
  warnings: ['Underscore'],
  uses: () => [
    use(memberUnderscore, { methods: 'never', overrides: true }, [
      { id: 'hasUnderscore', when: { kind: 'methods' }, code: 'Underscore' },
    ]),
    use(modifierOrder, {}, [
      { id: 'wrongOrder', when: misplaces('abstract'), code: 'AbstractAfterVisibility' },
      { id: 'wrongOrder', when: misplaces('final'), code: 'FinalAfterVisibility' },
      { id: 'wrongOrder', when: misplaces('static'), code: 'StaticBeforeVisibility' },
    ]),
  ],
});
