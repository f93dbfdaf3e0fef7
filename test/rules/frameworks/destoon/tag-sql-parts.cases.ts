import { reports } from '../../../support/markup-cases.js';

export default {
  valid: [
    '{tag("condition=a in (select b from c order by b limit 1) and brand=1&fields=selected")}',

    '{tag("condition=a=\'(\' and (b or c)&order=field(a, 1, 2) DESC, b + c, d in (1) asc")}',
    '{tag("order=$a $b")}',
    '{tag("condition=whereabouts=1")}',
  ],
  invalid: [
    reports('{tag("«condition=a=1 order by b»&«fields=select a»")}'),
    reports('{tag("«condition=a=1 limit $n»")}{tag("«condition=or a»")}'),

    reports('{tag("«condition=WHERE a»&«group=group by a»")}'),
    reports('{tag("«condition=(a»")}'),
    reports('{tag("«condition=a=\'$b»")}'),
    reports('{tag("«order=a desc b»")}'),
    reports('{tag("«order=a descending»")}'),
    reports('{tag("«order=a limit 1»")}'),
  ],
};
