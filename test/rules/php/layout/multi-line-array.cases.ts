export default {
  valid: ['<?php\n$a = [f(\n    1,\n)];', '<?php\n$a = [1, 2, [\n    3,\n]];', '<?php\n$a =\n    [1, 2];'],
  invalid: [
    { code: '<?php\n$a = [«f»(\n    1,\n),\n];', fixed: '<?php\n$a = [\n    f(\n        1,\n    ),\n];' },
    {
      code: '<?php\n$a = [«1», 2,\n    3, «4», // why\n];',
      fixed: '<?php\n$a = [\n    1,\n    2,\n    3,\n    4, // why\n];',
    },
    { code: '<?php\n$a =\n«[»\n    1,\n];', fixed: '<?php\n$a = [\n    1,\n];' },
  ],
};
