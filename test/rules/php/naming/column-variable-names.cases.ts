import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('$page = $cache->fetch("home"); $html = $page["body"];'),
    passes(
      '$r = $db->query("SELECT b.net_sum, COUNT(a, b), MAX(c) AS top FROM b"); [$netSum, $any, $top] = $r->fetch_row();',
    ),
    passes(
      '$r = mysql_query("SELECT * FROM b"); list($a) = mysql_fetch_row($r); $row = mysql_fetch_array($r); $b = $row[0];',
    ),
    passes('$row = $r->fetch_assoc(); $row = other(); $mass = $row["weight"]; $mass = $input["weight"];'),
  ],
  invalid: [
    reports('foreach ($s->fetchAll() as $box) { «$mass» = $box["weight"]; }'),
    reports(
      '$s = $pdo->prepare("select weight from boxes"); [«$mass»] = $s->fetch(\\PDO::FETCH_NUM); $box = $s->fetch(); «$size» = $box["width"];',
    ),
    reports(
      '$sql = "SELECT `from_zip`, to_zip\nFROM b WHERE id = $id"; $r = mysqli_query($db, $sql); while (list(«$to_zip», «$from_zip») = mysqli_fetch_row($r)) {}',
    ),
    reports(
      'while ($row = pg_fetch_assoc($r)) { «$mass» = $row["weight"]; } $box = $r->fetch_object(); «$size» = $box->width;',
    ),
  ],
};
