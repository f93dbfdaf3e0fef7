import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<button onclick="a()">',
    '<div role="note" class="button-row">',
    '<div class="button"><a href="/">A</a></div>',
    '<a><span class="btn">A</span></a>',
  ],
  invalid: [
    reports('<«span» class="fake-link">More</span>'),
    reports('<«div» onclick="a()">A</div>'),
    reports('<«span» role="link">A</span>'),
    reports('<«div» class="big clickable">A</div>'),
  ],
};
