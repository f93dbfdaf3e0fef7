import testMethods from '../../../../rules/php/naming/test-methods.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('php_unit_method_casing', {
  uses: (options) => [
    use(testMethods, { style: options.case === 'camel_case' ? 'camelCase' : 'snake_case' }, [{ id: 'wrongCase' }]),
  ],
});
