import importBackslash from '../../../../rules/php/imports/import-backslash.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_leading_import_slash', {
  uses: () => [use(importBackslash, {}, [{ id: 'leadingBackslash', when: { isFirstInList: true } }])],
});
