import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      '$a = f() or exit; for ($i = 0, $j = 0;;) {} while ($b = f()) { $c = 1; } function f($d = 1) { static $e = 1; }',
    ),
    passes('f($a, $b = 1); [$a = 1, 2 => $b = 1]; $a ? $b = 1 : $c = 2; @$a = 1; if ($a) $b = 1; ?><?= $a = 1 ?>'),
  ],
  invalid: [
    reports(
      'f(\n$a «=» 1);\n!$a «=» 1;\n$a && $b «=» 1;\nfn () => $a «=» 1;\n$a[$b «=» 1];\nwhile ($a) { $b = $c «=» 1; }',
    ),
    reports(
      'for ($i = $j «=» 0; ($k «=» f()); ) {}',
      {},
      { phpcs: Array(2).fill('Squiz.PHP.DisallowMultipleAssignments.FoundInControlStructure') },
    ),
    reports('if ($a) $b = 1;\nelse\n$b «=» 2;\ndo $c «=» 1; while ($d = f());', { bareBodies: true }),
    reports('$a = $b «=» 1; f($c «=» 2); if ($d «=» f()) {} return $e «=» 3;'),
  ],
};
