import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('\nif ($a) {\n} //  end\n', { singleSpace: true }), passes('//\n//\tA\n/**/ /**A*/')],
  invalid: [
    fixes('\n«//»One.\n', '\n// One.\n'),
    fixes('\n//«   »One.\n//«\t\t»Two.\n', '\n// One.\n// Two.\n', { singleSpace: true }),
    fixes('// A« »?>', '// A?>', { trimBeforeCloseTag: true }),
    fixes('«#»A\n«/*»B«*/»', '# A\n/* B */'),
  ],
};
