import bracketPadding from '../../../../../../rules/php/layout/bracket-padding.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Arrays.ArrayBracketSpacing', {
  uses: () => [
    use(bracketPadding, { brackets: ['index'], mayBreak: false, spaceBeforeNot: false }, [
      { id: 'beforeIndex', code: 'SpaceBeforeBracket' },
      { id: 'afterOpener', when: { brackets: 'index' }, code: 'SpaceAfterBracket' },
      { id: 'beforeCloser', when: { brackets: 'index' }, code: 'SpaceBeforeBracket' },
    ]),
  ],
});
