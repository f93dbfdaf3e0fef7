import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<programlisting language="php"><![CDATA[\n    a();\n\nb();\n]]></programlisting>',
    '<programlisting language="php"><![CDATA[a();]]></programlisting>',
    '<programlisting>\na();\n</programlisting>',
  ],
  invalid: [
    reports('<programlisting language="php"><![CDATA[\n«\n»a();\n]]></programlisting>'),
    reports('<programlisting language="php"><![CDATA[«  \n»a();\n]]></programlisting>'),
    reports('<programlisting language="php"><![CDATA[« »a();« »]]></programlisting>'),
    reports('<programlisting language="php"><![CDATA[\na();\n«\n»«  »]]></programlisting>'),
    reports('<programlisting>«\n»<![CDATA[a]]>«\n»</programlisting>'),
  ],
};
