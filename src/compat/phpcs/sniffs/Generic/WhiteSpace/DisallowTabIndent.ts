import indentCharacter from '../../../../../../rules/text/indent-character.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.WhiteSpace.DisallowTabIndent', {
  uses: () => [
    use(indentCharacter, { use: 'spaces', insideLines: true }, [
      { id: 'tabIndent', code: 'TabsUsed' },
      // The sniff takes any tab in the first token of a line for indentation.
      { id: 'tabInsideLine', when: { inLeadingText: true }, code: 'TabsUsed' },
      { id: 'tabInsideLine', when: { inLeadingText: false }, code: 'NonIndentTabsUsed' },
    ]),
  ],
});
