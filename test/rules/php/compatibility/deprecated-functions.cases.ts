import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('$a->split(); A::each(); explode($a, $b); A\\ereg();'),
    passes('namespace A; function each($a) {} each($b);'),
    passes("if (function_exists('get_magic_quotes_gpc') && get_magic_quotes_gpc()) {}"),
    passes('curl_close($a);', {}, { phpVersion: 704 }),
  ],
  invalid: [
    reports(
      '«ereg»($a, $b); «\\MySQL_query»($c); «create_function»($d, $e);',
      {},
      { phpcs: [], messages: ['7.0 removed', '7.0', '8.0'] },
    ),
    reports(
      '«utf8_encode»($a);',
      {},
      { phpcs: ['Generic.PHP.DeprecatedFunctions.Deprecated'], messages: ['8.2 deprecated'] },
    ),
  ],
};
