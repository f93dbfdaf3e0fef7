import { loud, quiet } from '../../../support/php-cases.js';

const roles = { countSuffix: '_count', temporaryPrefix: 't_', globalPrefix: 'g_', query: 'query', result: 'result' };

export default {
  valid: [
    quiet(
      '$box_count = count($a); $discount = $template = $tmpDir = 1; for ($n = count($a);;) {} $hint = "Select a box from the shelf";',
      roles,
    ),
    quiet(
      '$query = "SELECT 1 FROM a"; $sumQuery = "SELECT 2 FROM a"; $nodes = $xpath->query($query); $rows = $finder->query("new");',
      roles,
    ),
    quiet('$boxCount = $tmp = count($a); global $db;'),
  ],
  invalid: [
    loud('«$temporaryName» = 1; «$rows» = $db->query($parcelQuery);', roles),
    loud('«$sql» = "select weight from parcels"; $hint = "select boxes from list";', roles),
    loud('«$boxCount» = 0; «$size» = sizeof($a); «$temp» = «$nameTmp» = 1;', roles),
    loud('function f() { global «$db», $g_user; }', roles),
    loud(
      '«$text» = "UPDATE " . $table . " SET a = 1"; «$sql» = "select a, b from c where d"; «$rows» = @mysql_query($sql); «$found» = $db->query($sql);',
      roles,
    ),
  ],
};
