import { reports, passes } from '../../../support/php-cases.js';

const levels = ['E_ALL', 'E_ERROR | E_WARNING | E_PARSE'];

export default {
  valid: [
    passes(
      "error_reporting(); error_reporting(-1); error_reporting($old); error_reporting(E_ALL & ~E_DEPRECATED); ini_set('display_errors', 'On');",
    ),
    passes(
      "error_reporting(DEBUG ? E_ALL : E_PARSE|E_WARNING|E_ERROR); error_reporting(7); ini_set('display_errors', 0);",
      { levels },
    ),
  ],
  invalid: [
    reports("error_reporting(«0»); error_reporting(«E_ALL ^ E_NOTICE»); ini_set('error_reporting', «E_ERROR»);"),
    reports("ini_set('display_errors', «'Off'»); ini_set('display_errors', «FALSE»);"),
    reports('error_reporting(DEBUG ? E_ALL : «E_ALL & ~E_DEPRECATED»);', { levels }),
  ],
};
