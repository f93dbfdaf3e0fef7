import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<programlisting language="actionscript"><![CDATA[public function open():void {}]]></programlisting>',
    '<programlisting language="javascript"><![CDATA[private function book(seat:Seat) {}]]></programlisting>',
    '<programlisting language="ruby"><![CDATA[Hall::open(3)]]></programlisting>',
    '<programlisting language="text"><![CDATA[$a = new Hall();]]></programlisting>',
    '<programlisting language="php"><![CDATA[<p><?php echo $a ?></p>]]></programlisting>',
    '<programlisting language="html"><![CDATA[<a/>]]></programlisting>',
    '<programlisting language="javascript"><![CDATA[$row = $("a");]]></programlisting>',
  ],
  invalid: [
    reports('<«programlisting» language="java"><![CDATA[public function book($seat) {}]]></programlisting>'),
    reports('<«programlisting» language="xml"><![CDATA[public function open() {}]]></programlisting>'),
    reports('<«programlisting» language="ini"><![CDATA[\n$hall->rows = 3;\n]]></programlisting>'),
    reports('<«programlisting» language="javascript"><![CDATA[\nforeach ($seats as $seat) {}\n]]></programlisting>'),
    reports('<«programlisting» language="css"><![CDATA[\nclass Hall {\n  private $rows;\n}\n]]></programlisting>'),
    reports('<«programlisting»>a</programlisting>'),
    reports('<«programlisting» language=""><![CDATA[a]]></programlisting>'),
    reports('<«programlisting» language="ini"><![CDATA[\nHall::open();\n]]></programlisting>', { messages: ['PHP'] }),
    reports('<«programlisting» language="php"><![CDATA[\n<?xml version="1.0"?>\n<a/>\n]]></programlisting>', {
      messages: ['markup'],
    }),
  ],
};
