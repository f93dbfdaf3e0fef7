import blockPadding from '../../../../../../rules/php/layout/block-padding.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.WhiteSpace.FunctionOpeningBraceSpace', {
  uses: () => [
    // The list keeps the default bodies, so that the sniffs which rely on those can share the instance.
    use(blockPadding, { start: ['classes', 'functions', 'controls'] }, [
      { id: 'blankAtStart', when: { body: ['function', 'closure'], isEmpty: false }, code: 'SpacingAfter' },
    ]),
  ],
});
