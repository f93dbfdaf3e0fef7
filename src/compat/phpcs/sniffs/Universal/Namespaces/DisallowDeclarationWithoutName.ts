import forbiddenConstructs from '../../../../../../rules/php/restrictions/forbidden-constructs.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Universal.Namespaces.DisallowDeclarationWithoutName', {
  uses: () => [use(forbiddenConstructs, { unnamedNamespace: true }, [{ id: 'unnamedNamespace', code: 'Forbidden' }])],
});
