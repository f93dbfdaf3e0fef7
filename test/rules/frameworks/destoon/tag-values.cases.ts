import { reports } from '../../../support/markup-cases.js';

export default {
  valid: ['{tag("page=1\n&offset=0&catid=1,2&datetype=0&prefix=&cols={$a}&child=$a[b]")}', "{tag('page=' . ($a + 1))}"],
  invalid: [reports('{tag("«page=0»&«length=-1»&«datetype=9»&«areaid=1,»&«showcat=yes»&«fields=»")}')],
};
