import { reports, fixes } from '../../support/markup-cases.js';

export default {
  valid: [
    '{if $a}\n\t<p\n\t\tid=a>\n{else}\n\t{if $b}c{/if}\n\n\t</p>\n{/if}\n',
    '<pre>\n  a\n</pre>\n<!--\n  b\n-->',
    '<script>\n\t/*\n\t * a\n\t */\n</script>',
    '{php\n  $a = 1;\n}',
    '{if $a}\nb\n',
  ],
  invalid: [
    fixes('{loop $a $b}\n«»<p>\n«    »c</p>\n«\t»{/loop}\n', '{loop $a $b}\n\t<p>\n\tc</p>\n{/loop}\n'),
    reports('<script>\n«  »a();\n</script>'),
  ],
};
