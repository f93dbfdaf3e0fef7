import { reports, passes } from '../../../support/php-cases.js';

const options = { root: 'ROOT', exempt: 'boot\\.php' };

export default {
  valid: [
    passes('require dirname(__FILE__) . \'/a\'; include $b; include "$c/d";'),
    passes("require ROOT . '/a'; require './boot.php'; include view('b'); include MODULE . '/c';", options),
  ],
  invalid: [
    reports("require «$_SERVER['DOCUMENT_ROOT']» . '/a';", options),
    reports('require(«\'../a/\'» . $b); include «"c/$d"»;'),
    reports("require «dirname(__FILE__)» . '/a';", options),
  ],
};
