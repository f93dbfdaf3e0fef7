import needlessAlias from '../../../../../../rules/php/imports/needless-alias.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Universal.UseStatements.NoUselessAliases', {
  uses: () => [use(needlessAlias, { ignoreCase: true }, [{ id: 'sameName', code: 'Found' }])],
});
