import typeSpacing from '../../../../../../rules/php/layout/type-spacing.js';
import memberUnderscore from '../../../../../../rules/php/naming/member-underscore.js';
import modifierOrder, { type OrderFacts } from '../../../../../../rules/php/syntax/modifier-order.js';
import oneDeclarationPerStatement from '../../../../../../rules/php/syntax/one-declaration-per-statement.js';
import visibility from '../../../../../../rules/php/syntax/visibility.js';
import { defineSniff, use } from '../../../sniff.js';

/** For reading or for writing. */
const VISIBILITY = /^(?:public|protected|private)/;

/** Whether one modifier of a property stands somewhere before another. */
const stands =
  (earlier: RegExp, later: RegExp) =>
  ({ declaration, written }: OrderFacts): boolean => {
    const index = written.findIndex((modifier) => earlier.test(modifier));
    return (
      declaration === 'properties' && index >= 0 && written.slice(index + 1).some((modifier) => later.test(modifier))
    );
  };

export default defineSniff('PSR2.Classes.PropertyDeclaration', {
  warnings: ['Underscore'],
  uses: () => [
    use(memberUnderscore, { properties: 'never' }, [
      { id: 'hasUnderscore', when: { kind: 'properties', isPromoted: false }, code: 'Underscore' },
    ]),
    use(typeSpacing, {}, [{ id: 'afterPropertyType', code: 'SpacingAfterType' }]),
    use(oneDeclarationPerStatement, {}, [{ id: 'severalDeclared', when: { member: 'property' }, code: 'Multiple' }]),
    use(modifierOrder, { completeForProperties: true }, [
      { id: 'wrongOrder', when: stands(/^static$/, VISIBILITY), code: 'StaticBeforeVisibility' },
      { id: 'wrongOrder', when: stands(/^readonly$/, VISIBILITY), code: 'ReadonlyBeforeVisibility' },
      { id: 'wrongOrder', when: stands(VISIBILITY, /^final$/), code: 'FinalAfterVisibility' },
      { id: 'wrongOrder', when: stands(VISIBILITY, /^abstract$/), code: 'AbstractAfterVisibility' },
      { id: 'wrongOrder', when: stands(/\(set\)$/, /^(?:public|protected|private)$/), code: 'AvizKeywordOrder' },
    ]),
    use(visibility, {}, [
      { id: 'missingVisibility', when: { member: 'property', usesVar: true }, code: 'VarUsed' },
      { id: 'missingVisibility', when: { member: 'property' }, code: 'ScopeMissing' },
    ]),
  ],
});
