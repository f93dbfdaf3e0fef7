import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('$a->split(); A::each(); explode($a, $b); A\\ereg();'),
    quiet('namespace A; function each($a) {} each($b);'),
    quiet("if (function_exists('get_magic_quotes_gpc') && get_magic_quotes_gpc()) {}"),
    quiet('curl_close($a);', {}, { phpVersion: 704 }),
  ],
  invalid: [
    loud(
      '«ereg»($a, $b); «\\MySQL_query»($c); «create_function»($d, $e);',
      {},
      { phpcs: [], messages: ['7.0 removed', '7.0', '8.0'] },
    ),
    loud(
      '«utf8_encode»($a);',
      {},
      { phpcs: ['Generic.PHP.DeprecatedFunctions.Deprecated'], messages: ['8.2 deprecated'] },
    ),
  ],
};
