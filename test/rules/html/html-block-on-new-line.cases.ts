import { reports, fixes } from '../../support/markup-cases.js';

export default {
  valid: ['<p>A <b>B</b></p>', '<?php if ($a): ?><p>A</p><?php endif ?>', '<pre><div>A</div></pre>', '﻿<p>A</p>'],
  invalid: [
    fixes('\t<div><«p»>A</p></div>\n', '\t<div>\n\t<p>A</p></div>\n'),
    fixes('<p>A</p> <«p»>B</p>\n', '<p>A</p>\n<p>B</p>\n'),
    reports('<li>A</li><«li»>B</li>'),
  ],
};
