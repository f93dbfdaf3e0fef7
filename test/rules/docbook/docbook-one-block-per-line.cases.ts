import { fixes } from '../../support/markup-cases.js';

export default {
  valid: [
    '<para><emphasis>A</emphasis> <varname>$b</varname></para>',
    '<note>\n<para>A</para>\n</note>',
    '<para>A <unheard-of>B</unheard-of></para>',
  ],
  invalid: [
    fixes('<note>«<para>»A</para></note>\n', '<note>\n<para>A</para>\n</note>\n'),
    fixes('<note>\n<screen>\nA\n</screen>«</note>»', '<note>\n<screen>\nA\n</screen>\n</note>'),
  ],
};
