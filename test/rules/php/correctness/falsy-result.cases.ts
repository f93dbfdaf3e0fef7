export default {
  valid: [
    '<?php $c = strpos($a, $b); if ($c === false || !$c) {} $d = strpos($a, $b); $d = f(); if ($d) {}',
    '<?php if (strpos($a, $b) === false || ($c = strpos($a, $b)) !== false || strpos($a, $b) > 0) {}',
    '<?php $c = strpos($a, $b); echo $d ? strpos($a, $b) : 0; if ($o->strpos($a) || strpos($a, $b) == 3) {}',
  ],
  invalid: [
    { code: '<?php $a = strpos($a, $b); if («$a» == false) {} $c = @fread($b, 1); echo «$c» ? 1 : 2;', fixed: null },
    { code: '<?php if («strpos»($a, $b) == FALSE || 0 != («array_search»($a, $b))) {}', fixed: null },
    { code: '<?php if (!«stripos»($a, $b) && «mb_strpos»($a, $b)) {} echo «strrpos»($a, $b) ? 1 : 2;', fixed: null },
    { code: '<?php while ($name = @«readdir»($folder)) {}', fixed: null },
  ],
};
