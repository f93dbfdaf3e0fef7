import { loud } from '../../support/markup-cases.js';

export default {
  valid: [
    '<para><methodname>Hall_Seat|null Hall::find(int $row)</methodname><methodname>string[] names()</methodname></para>',
    '<para><methodname>public static function open(): void</methodname><methodname>array &amp;rows()</methodname></para>',
    "<para><classname>Hall\\Seat</classname><varname>Hall::$rows</varname><varname>$a['b']</varname><constant>Hall::ROW_1</constant></para>",
    '<para><methodname>$hall-&gt;open(array $rows = array(),\n$b)</methodname><filename>C:\\Program Files\\a.ini</filename></para>',
    '<para><classname>&hall;</classname></para>',
    '<para><methodsynopsis><methodname>open</methodname></methodsynopsis></para>',
  ],
  invalid: [
    loud('<para>«<methodname>The open()</methodname>»«<methodname>then open()</methodname>»</para>'),
    loud('<para>«<classname>Hall::$a</classname>»«<classname>a Hall</classname>»</para>', {
      messages: ['varname', 'only'],
    }),
    loud('<para>«<varname>Hall::rows</varname>»«<varname>$a, $b</varname>»</para>', { messages: ['its `$`', 'only'] }),
    loud('<para>«<methodname>Hall::open</methodname>»«<methodname>a() or b()</methodname>»</para>', {
      messages: ['parentheses', 'only'],
    }),
    loud('<para>«<constant>Hall::rows</constant>»«<constant>A | B</constant>»</para>', {
      messages: ['capitals', 'only'],
    }),
    loud('<para>«<filename>lib/a.php file</filename>»</para>'),
  ],
};
