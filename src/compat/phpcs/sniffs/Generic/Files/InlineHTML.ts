import forbiddenConstructs from '../../../../../../rules/php/restrictions/forbidden-constructs.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.Files.InlineHTML', {
  uses: () => [use(forbiddenConstructs, { inlineHtml: true }, [{ id: 'inlineHtml', code: 'Found' }])],
});
