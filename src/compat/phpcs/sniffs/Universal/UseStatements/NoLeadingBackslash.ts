import importBackslash from '../../../../../../rules/php/imports/import-backslash.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Universal.UseStatements.NoLeadingBackslash', {
  // PHP refuses a backslash at the start of a name in a group.
  otherCodes: ['LeadingBackslashFoundInGroup'],
  uses: () => [use(importBackslash, {}, [{ id: 'leadingBackslash', code: 'LeadingBackslashFound' }])],
});
