import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<script type="module"></script>',
    '<script type="text/template"></script>',
    '<link rel="alternate" type="application/rss+xml">',
    '<input type="text">',
    '<script type="<?= $a ?>"></script>',
  ],
  invalid: [
    reports('<script «language="js"» «type="Application/JavaScript"»></script>'),
    reports('<style «type="text/css"»></style>'),
    reports('<link «type="text/css"»>'),
  ],
};
