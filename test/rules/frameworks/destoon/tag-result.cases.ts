import { loud } from '../../../support/markup-cases.js';

export default {
  valid: [
    '{php $a = tag("template=null");}',
    '{php tag("page=1");}',
    '{php $a = tag("template=$b");}',
    '{php $a = tag($b);}',
    '{count(tag("template=null"))}',
  ],
  invalid: [loud('{php tag("«template=null»");}'), loud('{php $a = «tag("template=rows")»;}')],
};
