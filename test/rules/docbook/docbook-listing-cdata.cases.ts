import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<programlisting language="php"><![CDATA[a]]></programlisting>',
    '<programlisting>a <co id="b"/></programlisting>',
  ],
  invalid: [
    reports('<«programlisting»>a</programlisting>'),
    reports('<«programlisting»>a<![CDATA[b]]></programlisting>'),
  ],
};
