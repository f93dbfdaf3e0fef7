import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<para><xref linkend="a"/><xi:include href="a"/><ulink url="a"/></para>',
    '<para>&product;</para>',
    '<para><![CDATA[A]]></para>',
  ],
  invalid: [
    reports('<«para»>\n<!-- A -->\n</para>'),
    reports('<para>A <«link» linkend="a"></link><«emphasis»/></para>'),
  ],
};
