import { reports, fixes } from '../../support/markup-cases.js';

export default {
  valid: [
    '<div>\n\t<p>\n\t\tA\n\t</p>\n</div>',
    '\t\t<li>\n\t\t\tA\n\t\t</li>',
    '<pre>\n   A\n </pre>',
    '<textarea>\n  A\n</textarea>',
    '<ul>\n\t{loop $a $b}\n\t\t<li>A</li>\n\t{/loop}\n</ul>',
    '<ul>\n<?php foreach ($a as $b): ?>\n\t<li>A</li>\n<?php endforeach ?>\n</ul>',
    '<div>\n\t<a href="/">\n\t\tA\n\t</a>\n</div>',
    '<script>\nif (a) {\n\tb();\n}\n</script>',
    '<script>\n</script>',
    '<?php\n  a();\n?>\n\t\t</div>\n\t</div>',
    { code: '<ul>\n  <li>A</li>\n</ul>', options: { unit: 'spaces', size: 2 } },
  ],
  invalid: [
    fixes('<div>\n«»<p>\n«  »A\n«»</p>\n«\t»</div>', '<div>\n\t<p>\n\t\tA\n\t</p>\n</div>'),
    fixes('<html>\n«\t»<body>\n«\t\t»<p>A</p>\n«\t»</body>\n</html>', '<html>\n<body>\n<p>A</p>\n</body>\n</html>'),
    fixes('«    »<p>A</p>', '\t<p>A</p>'),
    fixes('<ul>\n\t{if $a}\n«»<li>A</li>\n\t{/if}\n</ul>', '<ul>\n\t{if $a}\n\t<li>A</li>\n\t{/if}\n</ul>'),
    reports('<style>\n«\t»p {}\n</style>'),
    reports('<p>\n\tA<?= $a ?>\n«»B\n</p>'),
  ],
};
