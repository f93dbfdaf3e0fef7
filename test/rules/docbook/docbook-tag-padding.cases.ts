import { reports, fixes } from '../../support/markup-cases.js';

export default {
  valid: [
    '<para>\n    A <emphasis>B</emphasis>\n</para>',
    '<screen> A </screen>',
    '<para>A<footnote>\n<para>B</para>\n</footnote></para>',
  ],
  invalid: [
    fixes('<para>« \t»\nA« »</para>', '<para>\nA</para>'),
    reports('<para><emphasis>«\n»A« »</emphasis></para>'),
  ],
};
