import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<para>The seat(s) cost $5, by HTTP (see ls(1)) or Node.js, at http://example.com/a_b.php.</para>',
    '<note><title>Hall_Seat</title></note>',
    '<para><literal>$a = open();</literal> &Hall_Name;</para>',
    '<para><literal>HALL_ID</literal><literal>array()</literal><literal>NOW()</literal><literal>seat(s)</literal></para>',
    '<screen><literal>open()</literal></screen>',
    '<programlisting language="php"><![CDATA[$a = b();]]></programlisting>',
  ],
  invalid: [
    reports('<para>«<literal>open()</literal>», «<literal>$hall-&gt;book($seat, 2)</literal>»</para>', {
      messages: ['methodname', 'methodname'],
    }),
    reports('<para>«<literal>$row</literal>», «<literal>Hall::ROWS</literal>»</para>', {
      messages: ['varname', 'constant'],
    }),
    reports('<para>«phpunit HallTest», «lock(true)»</para>', { messages: ['command', 'methodname'] }),
    reports('<para>«/usr/share/hall», «plan.png», «php bin/seats.php», «rsync -a», «chmod 640».</para>', {
      messages: ['filename', 'filename', 'command', 'command', 'command'],
    }),
    reports(
      '<para>«Hall_Seat», «Hall\\Seat», «$row», «Hall::$rows», «Hall::open($a)», «MAX_ROWS», «Hall::ROWS».</para>',
      {
        messages: ['classname', 'classname', 'varname', 'varname', 'methodname', 'constant', 'constant'],
      },
    ),
    reports('<para><emphasis>«lib/Hall_Seat.php»</emphasis>, «svn commit», «seats.sh»</para>', {
      messages: ['filename', 'command', 'command'],
    }),
  ],
};
