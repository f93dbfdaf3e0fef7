import braceStyle from '../../../../../../rules/php/layout/brace-style.js';
import controlKeywordSpacing from '../../../../../../rules/php/layout/control-keyword-spacing.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Squiz.ControlStructures.ControlSignature', {
  properties: { requiredSpacesBeforeColon: property.integer(1) },
  uses: ({ requiredSpacesBeforeColon }) => [
    use(controlKeywordSpacing, { spacesBeforeColon: requiredSpacesBeforeColon }, [
      { id: 'afterKeyword', code: 'SpaceAfterKeyword' },
      { id: 'beforeColon', code: 'SpaceAfterCloseParenthesis' },
      { id: 'beforeSemicolon', code: 'SpaceBeforeSemicolon' },
    ]),
    use(braceStyle, { controls: 'same-line', continuations: 'same-line' }, [
      { id: 'notBeside', when: { body: 'control', followsKeyword: true }, code: 'SpaceAfterKeyword' },
      {
        id: 'spaceBefore',
        when: { body: 'control', followsKeyword: true, followsNarrowTab: false },
        code: 'SpaceAfterKeyword',
      },
      { id: 'notBeside', when: { body: 'control', followsKeyword: false }, code: 'SpaceAfterCloseParenthesis' },
      {
        id: 'spaceBefore',
        when: { body: 'control', followsKeyword: false, followsNarrowTab: false },
        code: 'SpaceAfterCloseParenthesis',
      },
      { id: 'codeAfter', when: { body: 'control' }, code: 'NewlineAfterOpenBrace' },
      { id: 'continuationNotBeside', code: 'SpaceAfterCloseBrace' },
    ]),
  ],
});
