import staticDataProvider from '../../../../rules/php/correctness/static-data-provider.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('php_unit_data_provider_static', {
  uses: ({ force }) => [use(staticDataProvider, {}, [{ id: 'notStatic', when: ({ usesThis }) => force || !usesThis }])],
});
