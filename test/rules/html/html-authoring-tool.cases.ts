import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<meta name="generator" content="Box office 2">',
    '<!-- Template for seats -->',
    '<script>COMM_open();</script>',
  ],
  invalid: [
    reports('«<meta name="GENERATOR" content="MSHTML 6">»'),
    reports('«<!-- InstanceBeginEditable name="a" -->»'),
    reports('<script>function «MM_swapImage»() {}</script>'),
    reports('<body onload="«MM_preloadImages»()">'),
  ],
};
