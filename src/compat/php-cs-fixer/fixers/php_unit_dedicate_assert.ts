import specificAssertions from '../../../../rules/php/correctness/specific-assertions.js';
import { defineFixer, use } from '../fixer.js';
import { upTo } from '../phpunit-target.js';

// prettier-ignore
const TESTS = {
  '3.0': ['array_key_exists', 'count', 'file_exists', 'instanceof', 'is_null', 'sizeof', 'str_contains'],
  '3.5': [
    'empty', 'is_array', 'is_bool', 'is_callable', 'is_double', 'is_float', 'is_int', 'is_integer',
    'is_long', 'is_numeric', 'is_object', 'is_real', 'is_scalar', 'is_string',
  ],
  '5.0': ['is_infinite', 'is_nan'],
  '5.6': ['is_dir', 'is_readable', 'is_writable'],
};

export default defineFixer('php_unit_dedicate_assert', {
  uses: ({ target }) => [use(specificAssertions, {}, [{ id: 'wrappedTest', when: { test: upTo(target, TESTS) } }])],
});
