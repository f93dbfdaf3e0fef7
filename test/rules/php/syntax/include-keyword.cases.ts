import { reports, passes } from '../../../support/php-cases.js';

const strict = { keyword: 'require_once', optional: 'cache', exempt: '^view\\(' };

export default {
  valid: [
    passes("include_once 'a'; REQUIRE_ONCE 'b'; $c = require 'c'; return include 'd';"),
    passes("require_once 'a.php'; @include 'cache/b.php'; include view('c.php'); include $d;", strict),
    passes("require 'a'; if ($b) { include_once 'b'; } $c = include 'c';", { keyword: 'by-condition' }),
  ],
  invalid: [
    reports("«require» 'a'; @«include» $b;", {}, { messages: ['`require_once`', '`include_once`'] }),
    reports("«include_once» A . 'a.php'; «require» 'cache/b.php';", strict, {
      messages: ['`require_once`', '`include`'],
    }),
    reports(
      "«include» 'a'; function f() { «require_once» 'b'; }",
      { keyword: 'by-condition' },
      {
        phpcs: ['PEAR.Files.IncludingFile.UseRequire', 'PEAR.Files.IncludingFile.UseIncludeOnce'],
      },
    ),
  ],
};
