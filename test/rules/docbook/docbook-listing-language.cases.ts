import { loud } from '../../support/markup-cases.js';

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
    loud('<«programlisting» language="java"><![CDATA[public function book($seat) {}]]></programlisting>'),
    loud('<«programlisting» language="xml"><![CDATA[public function open() {}]]></programlisting>'),
    loud('<«programlisting» language="ini"><![CDATA[\n$hall->rows = 3;\n]]></programlisting>'),
    loud('<«programlisting» language="javascript"><![CDATA[\nforeach ($seats as $seat) {}\n]]></programlisting>'),
    loud('<«programlisting» language="css"><![CDATA[\nclass Hall {\n  private $rows;\n}\n]]></programlisting>'),
    loud('<«programlisting»>a</programlisting>'),
    loud('<«programlisting» language=""><![CDATA[a]]></programlisting>'),
    loud('<«programlisting» language="ini"><![CDATA[\nHall::open();\n]]></programlisting>', { messages: ['PHP'] }),
    loud('<«programlisting» language="php"><![CDATA[\n<?xml version="1.0"?>\n<a/>\n]]></programlisting>', {
      messages: ['markup'],
    }),
  ],
};
