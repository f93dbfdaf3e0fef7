import blankLineAfterControl from '../../../../../../rules/php/layout/blank-line-after-control.js';
import blockPadding from '../../../../../../rules/php/layout/block-padding.js';
import controlParentheses from '../../../../../../rules/php/layout/control-parentheses.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.WhiteSpace.ControlStructureSpacing', {
  uses: () => [
    use(controlParentheses, { spacesAfterOpen: 0, spacesBeforeClose: 0, split: 'first-line' }, [
      { id: 'afterOpener', code: 'SpacingAfterOpenBrace' },
      { id: 'beforeCloser', when: { isSplit: false }, code: 'SpaceBeforeCloseBrace' },
    ]),
    use(blockPadding, {}, [
      { id: 'blankAtStart', when: { body: 'control' }, code: 'SpacingAfterOpen' },
      { id: 'blankAtEnd', when: { body: 'control' }, code: 'SpacingBeforeClose' },
    ]),
    use(blankLineAfterControl, { required: true, match: true, allowSharedLines: false }, [
      { id: 'extraBlankLine', code: 'LineAfterClose' },
      { id: 'sharedLine', code: 'LineAfterClose' },
      { id: 'missingBlankLine', code: 'NoLineAfterClose' },
    ]),
  ],
});
