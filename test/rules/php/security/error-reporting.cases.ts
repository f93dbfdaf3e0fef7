import { loud, quiet } from '../../../support/php-cases.js';

const levels = ['E_ALL', 'E_ERROR | E_WARNING | E_PARSE'];

export default {
  valid: [
    quiet(
      "error_reporting(); error_reporting(-1); error_reporting($old); error_reporting(E_ALL & ~E_DEPRECATED); ini_set('display_errors', 'On');",
    ),
    quiet(
      "error_reporting(DEBUG ? E_ALL : E_PARSE|E_WARNING|E_ERROR); error_reporting(7); ini_set('display_errors', 0);",
      { levels },
    ),
  ],
  invalid: [
    loud("error_reporting(«0»); error_reporting(«E_ALL ^ E_NOTICE»); ini_set('error_reporting', «E_ERROR»);"),
    loud("ini_set('display_errors', «'Off'»); ini_set('display_errors', «FALSE»);"),
    loud('error_reporting(DEBUG ? E_ALL : «E_ALL & ~E_DEPRECATED»);', { levels }),
  ],
};
