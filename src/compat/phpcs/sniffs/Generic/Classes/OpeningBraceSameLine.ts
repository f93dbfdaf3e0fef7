import braceStyle from '../../../../../../rules/php/layout/brace-style.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.Classes.OpeningBraceSameLine', {
  warnings: ['MissingBrace'],
  otherCodes: ['MissingBrace'],
  uses: () => [
    use(braceStyle, { classes: 'same-line' }, [
      { id: 'notBeside', when: { body: 'class' }, code: 'BraceOnNewLine' },
      { id: 'spaceBefore', when: { body: 'class' }, code: 'SpaceBeforeBrace' },
      { id: 'codeAfter', when: { body: 'class' }, code: 'ContentAfterBrace' },
    ]),
  ],
});
