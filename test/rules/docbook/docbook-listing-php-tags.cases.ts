import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<programlisting language="php"><![CDATA[\n<?php a() ?>\n<p>A</p>\n]]></programlisting>',
    '<programlisting language="php"><![CDATA[echo "<?php";]]></programlisting>',
    '<programlisting language="xml"><![CDATA[<?xml version="1.0"?>]]></programlisting>',
    '<programlisting language="php"><![CDATA[<?php a() ?><?php b() ?>]]></programlisting>',
  ],
  invalid: [
    reports('<programlisting language="php"><![CDATA[«<?php»\na();\n«?>»]]></programlisting>'),
    reports('<programlisting language="php"><![CDATA[\na(); // b «?>»\n]]></programlisting>'),
    reports('<programlisting>«&lt;?php» a();</programlisting>'),
  ],
};
