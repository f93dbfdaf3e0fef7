import forbiddenConstructs from '../../../../../../rules/php/restrictions/forbidden-constructs.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.PHP.Heredoc', {
  uses: () => [use(forbiddenConstructs, { heredoc: true }, [{ id: 'heredoc', code: 'NotAllowed' }])],
});
