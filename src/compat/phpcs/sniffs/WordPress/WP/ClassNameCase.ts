import wordpressClassCase from '../../../../../../rules/frameworks/wordpress/wordpress-class-case/wordpress-class-case.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('WordPress.WP.ClassNameCase', {
  warnings: true,
  uses: () => [
    use(wordpressClassCase, {}, [{ id: 'wrongCase', when: { isDirect: true, needsImport: false }, code: 'Incorrect' }]),
  ],
});
