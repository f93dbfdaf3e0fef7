import needlessExtensibility from '../../../../rules/php/syntax/needless-extensibility.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('protected_to_private', {
  uses: () => [use(needlessExtensibility, {}, [{ id: 'protectedMember' }])],
});
