import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet("str_replace(['{', '}', '{}', '{ a: 1 }'], '{a}', $b); strpos($b, '{a}');")],
  invalid: [loud("str_replace([«'{a}'», «'{/a:b}'»], '', $c); str_ireplace(«'{' . $d . '}'», '', $c);")],
};
