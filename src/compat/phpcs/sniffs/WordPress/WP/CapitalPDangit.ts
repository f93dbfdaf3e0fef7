import wordpressSpelling from '../../../../../../rules/frameworks/wordpress/wordpress-spelling.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('WordPress.WP.CapitalPDangit', {
  warnings: true,
  uses: () => [
    use(wordpressSpelling, {}, [
      { id: 'misspelled', when: { place: 'comment' }, code: 'MisspelledInComment' },
      { id: 'misspelled', when: { place: 'text' }, code: 'MisspelledInText' },
      { id: 'misspelled', when: { place: 'class' }, code: 'MisspelledClassName' },
      { id: 'misspelled', when: { place: 'namespace' }, code: 'MisspelledNamespaceName' },
    ]),
  ],
});
