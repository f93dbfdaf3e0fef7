import visibility from '../../../../rules/php/syntax/visibility.js';
import modifierOrder from '../../../../rules/php/syntax/modifier-order.js';
import modifierSpacing from '../../../../rules/php/layout/modifier-spacing.js';
import { defineFixer, use } from '../fixer.js';

const ELEMENTS: Readonly<Record<string, string>> = {
  method: 'method',
  property: 'property',
  properties: 'property',
  promotedProperty: 'property',
  parameter: 'property',
  constant: 'const',
  classConstants: 'const',
};

export default defineFixer('modifier_keywords', {
  uses({ elements }) {
    const isOn = (kind: string): boolean => elements.some((element) => element === ELEMENTS[kind]);
    return [
      use(visibility, { members: ['methods', 'properties', 'constants'] }, [
        { id: 'missingVisibility', when: ({ member }) => isOn(member) },
      ]),
      use(modifierOrder, { complete: true }, [{ id: 'wrongOrder', when: ({ declaration }) => isOn(declaration) }]),
      use(modifierSpacing, { all: true }, [{ id: 'afterModifier', when: ({ declaration }) => isOn(declaration) }]),
    ];
  },
});
