import { reports } from '../../../support/markup-cases.js';

export default {
  valid: [
    '{tag("sql=select 1")}',
    '{tag("$a&page=1")}',
    '{tag("moduleid=3&table=a_3")}',
    '{tag("table=x_a a,x_b b&prefix=")}',
    '{tag("table=destoon_a&prefix=x_")}',
  ],
  invalid: [
    reports('{«tag("catid=$a")»}'),
    reports('{tag("moduleid=3&«table=a_4»")}'),
    reports('{tag("«table=destoon_a»")}'),
    reports('{tag("«table=a a, b b»&prefix=x_")}'),
  ],
};
