import { reports, passes } from '../../../support/php-cases.js';

const roles = { countSuffix: '_count', temporaryPrefix: 't_', globalPrefix: 'g_', query: 'query', result: 'result' };

export default {
  valid: [
    passes(
      '$box_count = count($a); $discount = $template = $tmpDir = 1; for ($n = count($a);;) {} $hint = "Select a box from the shelf";',
      roles,
    ),
    passes(
      '$query = "SELECT 1 FROM a"; $sumQuery = "SELECT 2 FROM a"; $nodes = $xpath->query($query); $rows = $finder->query("new");',
      roles,
    ),
    passes('$boxCount = $tmp = count($a); global $db;'),
  ],
  invalid: [
    reports('«$temporaryName» = 1; «$rows» = $db->query($parcelQuery);', roles),
    reports('«$sql» = "select weight from parcels"; $hint = "select boxes from list";', roles),
    reports('«$boxCount» = 0; «$size» = sizeof($a); «$temp» = «$nameTmp» = 1;', roles),
    reports('function f() { global «$db», $g_user; }', roles),
    reports(
      '«$text» = "UPDATE " . $table . " SET a = 1"; «$sql» = "select a, b from c where d"; «$rows» = @mysql_query($sql); «$found» = $db->query($sql);',
      roles,
    ),
  ],
};
