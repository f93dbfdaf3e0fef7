import heredocIndentCharacter from '../../../../../../rules/php/layout/heredoc-indent-character.js';
import indentCharacter from '../../../../../../rules/text/indent-character.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.WhiteSpace.DisallowTabIndent', {
  uses: () => [
    use(indentCharacter, { use: 'spaces', insideLines: true }, [
      { id: 'tabIndent', when: { hasPhp: true }, code: 'TabsUsed' },
      // The sniff takes any tab in the first token of a line for indentation.
      { id: 'tabInsideLine', when: { hasPhp: true, inLeadingText: true }, code: 'TabsUsed' },
      { id: 'tabInsideLine', when: { inLeadingText: false }, code: 'NonIndentTabsUsed' },
    ]),
    use(heredocIndentCharacter, { use: 'spaces' }, [{ id: 'wrongCharacter', code: 'TabsUsedHeredocCloser' }]),
  ],
});
