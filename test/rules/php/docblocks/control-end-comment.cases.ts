import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('if ($a) {\n}\nif ($a):\n\n\nendif;\ndo {\n\n} while ($a);\ntry {\n} finally {\n}//end try\n', {
      minLines: 2,
    }),
  ],
  invalid: [
    fixes('if ($a) {\n} else if ($b) {\n} else {\n«}»\n', 'if ($a) {\n} else if ($b) {\n} else {\n}//end if\n', {
      minLines: 2,
    }),
    fixes('$a = match ($b) {\n1 => 2,\n}«;»\n', '$a = match ($b) {\n1 => 2,\n};// End match.\n', {
      minLines: 2,
      format: '// End %s.',
    }),
    fixes('while ($a) {\n«}» //end while\n', 'while ($a) {\n}//end while\n'),
    fixes('for (;;) {\n«}»//end while\n', 'for (;;) {\n}//end for\n'),
    reports('foreach ($a as $b) {\n«}»// All are sent now.\n'),
  ],
};
