import anonymousClassHeader from '../../../../../../rules/php/layout/anonymous-class-header.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Universal.WhiteSpace.AnonClassKeywordSpacing', {
  properties: { spacing: property.integer(0, { supports: (spaces) => spaces <= 1 }) },
  uses: ({ spacing }) => [
    use(anonymousClassHeader, { spaceBeforeArguments: spacing === 1 }, [{ id: 'afterKeyword', code: 'Incorrect' }]),
  ],
});
