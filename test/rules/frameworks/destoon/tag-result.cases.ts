import { reports } from '../../../support/markup-cases.js';

export default {
  valid: [
    '{php $a = tag("template=null");}',
    '{php tag("page=1");}',
    '{php $a = tag("template=$b");}',
    '{php $a = tag($b);}',
    '{count(tag("template=null"))}',
  ],
  invalid: [reports('{php tag("«template=null»");}'), reports('{php $a = «tag("template=rows")»;}')],
};
