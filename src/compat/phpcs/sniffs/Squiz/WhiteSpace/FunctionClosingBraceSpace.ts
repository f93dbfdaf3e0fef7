import functionEndPadding from '../../../../../../rules/php/layout/function-end-padding.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.WhiteSpace.FunctionClosingBraceSpace', {
  uses: () => [
    use(functionEndPadding, {}, [
      { id: 'notPadded', code: 'SpacingBeforeClose' },
      { id: 'nestedPadded', code: 'SpacingBeforeNestedClose' },
      { id: 'nestedBesideCode', code: 'ContentBeforeClose' },
    ]),
  ],
});
