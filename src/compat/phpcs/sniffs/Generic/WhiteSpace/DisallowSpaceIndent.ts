import indentCharacter from '../../../../../../rules/text/indent-character.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.WhiteSpace.DisallowSpaceIndent', {
  uses: () => [use(indentCharacter, { use: 'tabs' }, [{ id: 'spaceIndent', code: 'SpacesUsed' }])],
});
