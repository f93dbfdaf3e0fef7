import controlParentheses from '../../../../../../rules/php/layout/control-parentheses.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('PSR2.ControlStructures.ControlStructureSpacing', {
  properties: { requiredSpacesAfterOpen: property.integer(0), requiredSpacesBeforeClose: property.integer(0) },
  uses: ({ requiredSpacesAfterOpen: spacesAfterOpen, requiredSpacesBeforeClose: spacesBeforeClose }) => [
    use(controlParentheses, { spacesAfterOpen, spacesBeforeClose, split: 'first-line' }, [
      { id: 'afterOpener', when: { isBeforeComment: false }, code: 'SpacingAfterOpenBrace' },
      { id: 'beforeCloser', when: { before: ['nothing', 'tooFew', 'spaces'] }, code: 'SpaceBeforeCloseBrace' },
    ]),
  ],
});
