import { fixes } from '../../support/markup-cases.js';

export default {
  valid: [
    '<row>\n<entry>A</entry>\n<entry>B</entry>\n\n<entry>C</entry>\n</row>',
    '<book>\n<xi:include href="a.xml"/>\n<xi:include href="b.xml"/>\n</book>',
    '<note>\n<methodsynopsis>\n<methodparam>a</methodparam>\n<methodparam>b</methodparam>\n</methodsynopsis>\n</note>',
    '<note>\n<para>A</para>\n\n<!-- B -->\n<para>C</para>\n</note>',
    '<screen>\n\n\nA\n\n</screen>',
    '<para>A\n<varname>$b</varname>\n<varname>$c</varname></para>',
    '<book>\n&one;\n\n&two;\n</book>',
    '<?xml version="1.0" encoding="UTF-8"?>\n\n<para>A</para>',
  ],
  invalid: [
    fixes(
      '<row>\n<entry>\n<para>A</para>«\n»<para>B</para>\n</entry>\n</row>',
      '<row>\n<entry>\n<para>A</para>\n\n<para>B</para>\n</entry>\n</row>',
    ),
    fixes(
      '<note>\n«\n»<para>A\n« \n»B</para>\n\n«\n»<para>C</para>\n«\n»</note>',
      '<note>\n<para>A\nB</para>\n\n<para>C</para>\n</note>',
    ),
    fixes(
      '<note>\n<para>A</para>«\n<!-- B -->\n»<para>C</para>\n</note>',
      '<note>\n<para>A</para>\n\n<!-- B -->\n<para>C</para>\n</note>',
    ),
  ],
};
