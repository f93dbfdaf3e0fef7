import { reports } from '../../support/markup-cases.js';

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
    reports('<para>«<methodname>The open()</methodname>»«<methodname>then open()</methodname>»</para>'),
    reports('<para>«<classname>Hall::open()</classname>»«<classname>Hall::ROWS</classname>»</para>', {
      messages: ['`<methodname>`', '`<constant>`'],
    }),
    reports('<para>«<classname>Hall::$a</classname>»«<classname>a Hall</classname>»</para>', {
      messages: ['varname', 'only'],
    }),
    reports('<para>«<varname>Hall::rows</varname>»«<varname>$a, $b</varname>»</para>', {
      messages: ['its `$`', 'only'],
    }),
    reports('<para>«<methodname>Hall::open</methodname>»«<methodname>a() or b()</methodname>»</para>', {
      messages: ['parentheses', 'only'],
    }),
    reports('<para>«<constant>Hall::rows</constant>»«<constant>A | B</constant>»</para>', {
      messages: ['capitals', 'only'],
    }),
    reports('<para>«<filename>lib/a.php file</filename>»</para>'),
  ],
};
