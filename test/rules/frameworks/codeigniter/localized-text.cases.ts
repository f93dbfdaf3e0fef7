import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet("return 'select a from b';"),
    quiet("return 'Location: ' . $a . 'Row' . sprintf('%d px', $b);"),
    quiet("echo 'no_rows', '<div class=\"A b\">', line('Not found'); return 'SELECT a FROM b';"),
    quiet("echo 'Not found';", { files: '(^|/)panel\\.' }),
  ],
  invalid: [
    loud("return «'pick a size first'»;"),
    loud("echo «'Moved '» . $n, $a ?? «'Done.'», sprintf(«'Found %d rows'», $n), «\"»$a<p>Try again</p>\";"),
    loud("echo '<p>' . «'No Rows'», $a ? «'<b>It is done</b>'» : ''; return «\"»Saved as $b\";"),
  ],
};
