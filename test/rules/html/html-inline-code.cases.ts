import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<seat-map align="left"></seat-map>',
    '<style>p {}</style><script>a()</script>',
    '<p data-style="a" only="b">',
    { code: '<p style="a">', options: { forbid: ['scripts'] } },
  ],
  invalid: [
    reports('<td «bgcolor»="red" colspan="2" «valign»="top">'),
    reports('<p «style»="a" «onMouseOver»="b()">'),
    reports('<a «href»=" JavaScript:a()">'),
  ],
};
