import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('//\n//\tA\n/**/ /**A*/')],
  invalid: [fixes('// A« »?>', '// A?>', { trimBeforeCloseTag: true }), fixes('«#»A\n«/*»B«*/»', '# A\n/* B */')],
};
