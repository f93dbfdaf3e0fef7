import heredocIndentCharacter from '../../../../../../rules/php/layout/heredoc-indent-character.js';
import indentCharacter from '../../../../../../rules/text/indent-character.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.WhiteSpace.DisallowSpaceIndent', {
  uses: () => [
    use(indentCharacter, { use: 'tabs' }, [{ id: 'spaceIndent', when: { hasPhp: true }, code: 'SpacesUsed' }]),
    use(heredocIndentCharacter, { use: 'tabs' }, [{ id: 'wrongCharacter', code: 'SpacesUsedHeredocCloser' }]),
  ],
});
