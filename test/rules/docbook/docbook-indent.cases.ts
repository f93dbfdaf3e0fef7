import { fixes } from '../../support/markup-cases.js';

export default {
  valid: [
    '<note>\n    <para>\n        A <link\n          linkend="a">B\n        C</link>\n    </para>\n<!-- D -->\n    <screen>\n E\n</screen>\n</note>',
    '<phpunit>\n <a/>\n</phpunit>',
    { code: '<para>\n  A\n</para>', options: { size: 2 } },
  ],
  invalid: [
    fixes(
      '«  »<note>\n«\t»<para>\n«»A\n«     »<varname>$b</varname>\n« »</para>\n</note>',
      '<note>\n    <para>\n        A\n        <varname>$b</varname>\n    </para>\n</note>',
    ),
    fixes('<note>\n«»<screen>\n A</screen>\n</note>', '<note>\n    <screen>\n A</screen>\n</note>'),
  ],
};
