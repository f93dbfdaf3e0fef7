import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<programlisting language="php"><![CDATA[<?xml version="1.0"?><?php a() ?>]]></programlisting>',
    '<programlisting language="php"><![CDATA[/(?<?a)/]]></programlisting>',
    '<para><?dbhtml a?>A</para>',
  ],
  invalid: [
    reports('<programlisting language="php"><![CDATA[«<?» a() ?>«<?=»$b?>«<?»echo 1?>]]></programlisting>'),
    reports('<para>«&lt;?» a()</para>'),
  ],
};
