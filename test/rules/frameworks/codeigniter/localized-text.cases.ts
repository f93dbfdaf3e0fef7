import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes("return 'select a from b';"),
    passes("return 'Location: ' . $a . 'Row' . sprintf('%d px', $b);"),
    passes("echo 'no_rows', '<div class=\"A b\">', line('Not found'); return 'SELECT a FROM b';"),
    passes("echo 'Not found';", { files: '(^|/)panel\\.' }),
  ],
  invalid: [
    reports("return «'pick a size first'»;"),
    reports("echo «'Moved '» . $n, $a ?? «'Done.'», sprintf(«'Found %d rows'», $n), «\"»$a<p>Try again</p>\";"),
    reports("echo '<p>' . «'No Rows'», $a ? «'<b>It is done</b>'» : ''; return «\"»Saved as $b\";"),
  ],
};
