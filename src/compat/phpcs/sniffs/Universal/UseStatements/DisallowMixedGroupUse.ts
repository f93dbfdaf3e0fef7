import mixedImportGroup from '../../../../../../rules/php/imports/mixed-import-group.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Universal.UseStatements.DisallowMixedGroupUse', {
  uses: () => [use(mixedImportGroup, {}, [{ id: 'mixedKinds', code: 'Found' }])],
});
