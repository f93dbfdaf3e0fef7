import needlessAlias from '../../../../rules/php/imports/needless-alias.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_unneeded_import_alias', {
  uses: () => [use(needlessAlias, {}, [{ id: 'sameName' }])],
});
