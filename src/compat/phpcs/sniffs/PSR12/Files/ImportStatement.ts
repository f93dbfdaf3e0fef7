import importBackslash from '../../../../../../rules/php/imports/import-backslash.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR12.Files.ImportStatement', {
  uses: () => [
    // The sniff reads only the first name of a list.
    use(importBackslash, {}, [{ id: 'leadingBackslash', when: { isFirstInList: true }, code: 'LeadingSlash' }]),
  ],
});
