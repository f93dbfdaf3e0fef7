import openTags from '../../../../../../rules/php/syntax/open-tags.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Universal.PHP.LowercasePHPTag', {
  uses: () => [
    use(openTags, {}, [
      { id: 'upperCaseTag', when: { tag: '<?PHP' }, code: 'Uppercase' },
      { id: 'upperCaseTag', when: ({ tag }) => tag !== '<?PHP', code: 'Mixedcase' },
    ]),
  ],
});
