import needlessExtensibility from '../../../../rules/php/syntax/needless-extensibility.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('self_static_accessor', {
  uses: () => [use(needlessExtensibility, {}, [{ id: 'lateStaticBinding' }])],
});
