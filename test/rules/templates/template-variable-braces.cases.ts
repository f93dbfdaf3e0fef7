import { reports } from '../../support/markup-cases.js';

export default {
  valid: ['$a $a[b] {$a[b][c]} [$5]', '<script>$a[$b] = 1</script>', '{if $a[$b]}'],
  invalid: [reports('«$a[b][c]» «$a[$b[c]]»'), reports('<input name="rows[«$a[id]»]">')],
};
