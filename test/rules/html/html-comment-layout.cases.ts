import { reports, fixes } from '../../support/markup-cases.js';

export default {
  valid: [
    '<!-- Row -->',
    '<!--\nRow\nSeat\n-->',
    '<!--[if IE]><p>Old</p><![endif]-->',
    '<!--#include file="a" -->',
    '<!--more-->',
    '<!--{if $a}-->',
    '<!---->',
    '<script><!--a--></script>',
  ],
  invalid: [
    fixes('«<!--Row -->»', '<!-- Row -->'),
    fixes('«<!--#rows-->»', '<!-- #rows -->'),
    fixes('«<!-- Row\n-->»', '<!-- Row -->'),
    fixes('\t«<!--» Row\n\tSeat «-->»', '\t<!--\n\tRow\n\tSeat\n\t-->'),
    reports('<pre>«<!--Row-->»</pre>'),
  ],
};
