import { reports } from '../../../support/markup-cases.js';

export default {
  valid: [
    '{tag("condition=a=1 and catid=2 or (x=\' page=1\')&order=a, b")}',
    '{tag("table=a\n&$more")}',
    '{tag($a ? "a" : "b")}',
    '{tag("table=" . f("&&") . "&page=1")}',
    '{tag("condition=$a catid=2")}',
  ],
  invalid: [
    reports('{tag("table=a«&amp;»page=1«&»")}'),
    reports('{tag("condition=a=1 «&&» b=2&page=1")}'),
    reports('{tag("table=a«; »page=1&«order»")}'),
    reports('{tag("condition=a=1« »page=1")}'),
    reports('{tag("table« »=a&«=1»")}'),
  ],
};
