import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    { code: '<para>Åååååå😀</para>', options: { max: 20 } },
    { code: '<para>\n<xref linkend="a.very.long.name"/>\n</para>', options: { max: 20 } },
    { code: '<note>\n<screen>\n123456789012345\n</screen>\n</note>', options: { max: 10 } },
    { code: '<phpunit>123456</phpunit>', options: { max: 10 } },
  ],
  invalid: [
    reports('<para>\n«12345678901»\n</para>', { options: { max: 10 } }),
    reports('<programlisting language="php"><![CDATA[\n«a(1, 2);»\nb();\n]]></programlisting>', {
      options: { listings: 5 },
      messages: ['listing'],
    }),
  ],
};
