import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<p id="a"></p><!-- #a -->',
    '<p class="a b"></p> <!-- /.b -->',
    '<p id="a"></p><!-- Optional -->',
    '<p id="a"></p>\n<!-- a -->',
    '<p class="<?= $c ?>"></p><!-- .a -->',
  ],
  invalid: [
    reports('<p class="a b"></p>«<!-- b -->»', { messages: ['`.b`'] }),
    reports('<div><p id="a"></p> «<!-- end .a -->»</div>', { messages: ['`#a`'] }),
    reports('<p id="a"></p>«<!-- #b -->»', { messages: ['no id'] }),
  ],
};
