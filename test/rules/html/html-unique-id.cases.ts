import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<p id="a"></p><p id="A"></p>',
    '<p id="a{$i}"></p><p id="a{$i}"></p>',
    '<?php if ($a): ?><p id="a"><?php else: ?><p id="a"><?php endif ?>',
    '<p id="a"></p><template><p id="a"></p></template>',
  ],
  invalid: [reports('<p id="a"><?= $a ?></p>\n<p «id=a»></p>', { messages: ['line 1'] })],
};
