import { reports } from '../../support/markup-cases.js';

export default {
  valid: ['<para><literal>a</literal></para>', '<programlisting language="php"><![CDATA[<code>]]></programlisting>'],
  invalid: [
    reports('<para><«code»>a</code></para>'),
    reports('<para><«literal»>a</literal></para>', { options: { elements: ['literal'] } }),
  ],
};
