import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<programlisting language="php"><![CDATA[// require "a";\n$b->include("c");\necho "include \'d\'";]]></programlisting>',
    '<programlisting language="javascript"><![CDATA[require("a");]]></programlisting>',
    '<programlisting language="php"><![CDATA[<p>\ninclude the date</p>]]></programlisting>',
  ],
  invalid: [
    reports(
      '<programlisting language="php"><![CDATA[«include»("a");\n$b = «REQUIRE_ONCE» __DIR__ . "/b";]]></programlisting>',
    ),
    reports('<programlisting language="php"><![CDATA[<?php «include_once» $a ?>]]></programlisting>'),
  ],
};
