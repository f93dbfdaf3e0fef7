import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes("str_replace(['{', '}', '{}', '{ a: 1 }'], '{a}', $b); strpos($b, '{a}');")],
  invalid: [reports("str_replace([«'{a}'», «'{/a:b}'»], '', $c); str_ireplace(«'{' . $d . '}'», '', $c);")],
};
