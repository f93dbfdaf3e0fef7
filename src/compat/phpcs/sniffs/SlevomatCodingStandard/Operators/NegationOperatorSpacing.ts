import unarySpacing from '../../../../../../rules/php/layout/unary-spacing.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Operators.NegationOperatorSpacing', {
  properties: { spacesCount: property.integer(0, { supports: (spaces) => spaces === 0 }) },
  uses: () => [
    use(unarySpacing, { signs: true }, [{ id: 'afterSign', when: { token: '-' }, code: 'InvalidSpaceAfterMinus' }]),
  ],
});
