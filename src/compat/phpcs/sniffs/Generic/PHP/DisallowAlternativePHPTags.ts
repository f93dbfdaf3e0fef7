import openTags from '../../../../../../rules/php/syntax/open-tags.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.PHP.DisallowAlternativePHPTags', {
  warnings: ['MaybeASPOpenTagFound', 'MaybeASPShortOpenTagFound'],
  otherCodes: ['ASPOpenTagFound', 'ASPShortOpenTagFound'],
  uses: () => [
    use(openTags, {}, [
      { id: 'removedTag', when: { tag: '<%' }, code: 'MaybeASPOpenTagFound' },
      { id: 'removedTag', when: { tag: '<%=' }, code: 'MaybeASPShortOpenTagFound' },
      { id: 'removedTag', when: ({ tag }) => !tag.startsWith('<%'), code: 'ScriptOpenTagFound' },
    ]),
  ],
});
