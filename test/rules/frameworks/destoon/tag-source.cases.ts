import { loud } from '../../../support/markup-cases.js';

export default {
  valid: [
    '{tag("sql=select 1")}',
    '{tag("$a&page=1")}',
    '{tag("moduleid=3&table=a_3")}',
    '{tag("table=x_a a,x_b b&prefix=")}',
    '{tag("table=destoon_a&prefix=x_")}',
  ],
  invalid: [
    loud('{«tag("catid=$a")»}'),
    loud('{tag("moduleid=3&«table=a_4»")}'),
    loud('{tag("«table=destoon_a»")}'),
    loud('{tag("«table=a a, b b»&prefix=x_")}'),
  ],
};
