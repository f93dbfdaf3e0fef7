import forbiddenConstructs from '../../../../../../rules/php/restrictions/forbidden-constructs.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Universal.Namespaces.DisallowCurlyBraceSyntax', {
  uses: () => [use(forbiddenConstructs, { bracedNamespace: true }, [{ id: 'bracedNamespace', code: 'Forbidden' }])],
});
