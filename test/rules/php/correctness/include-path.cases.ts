import { loud, quiet } from '../../../support/php-cases.js';

const options = { root: 'ROOT', exempt: 'boot\\.php' };

export default {
  valid: [
    quiet('require dirname(__FILE__) . \'/a\'; include $b; include "$c/d";'),
    quiet("require ROOT . '/a'; require './boot.php'; include view('b'); include MODULE . '/c';", options),
  ],
  invalid: [
    loud("require «$_SERVER['DOCUMENT_ROOT']» . '/a';", options),
    loud('require(«\'../a/\'» . $b); include «"c/$d"»;'),
    loud("require «dirname(__FILE__)» . '/a';", options),
  ],
};
