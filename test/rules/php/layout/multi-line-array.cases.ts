import { fixes } from '../../../support/php-cases.js';

export default {
  valid: ['<?php\n$a = [f(\n    1,\n)];', '<?php\n$a = [1, 2, [\n    3,\n]];', '<?php\n$a =\n    [1, 2];'],
  invalid: [
    { code: '<?php\n$a = [«f»(\n    1,\n),\n];', fixed: '<?php\n$a = [\n    f(\n        1,\n    ),\n];' },
    {
      code: '<?php\n$a = [«1», 2,\n    3, «4», // why\n];',
      fixed: '<?php\n$a = [\n    1,\n    2,\n    3,\n    4, // why\n];',
    },
    { code: '<?php\n$a =\n«[»\n    1,\n];', fixed: '<?php\n$a = [\n    1,\n];' },
    fixes(
      "\n$a = array«(» 'b' => [ 'c' => 1 ], /* d */ 2 );",
      "\n$a = array(\n    'b' => [ 'c' => 1 ],\n    /* d */ 2\n);",
      { keyedOnOneLine: 'single-item' },
      { phpcs: ['WordPress.Arrays.ArrayDeclarationSpacing.AssociativeArrayFound'] },
    ),
    fixes("\n$a = «[»'b' => 1];", "\n$a = [\n    'b' => 1\n];", { keyedOnOneLine: 'none' }),
    fixes(
      '\n$a = [«f»(\n\t1\n)];',
      '\n$a = [\n\tf(\n\t\t1\n\t)];',
      { spanningItems: true },
      { phpcs: ['WordPress.Arrays.ArrayDeclarationSpacing.ArrayItemNoNewLine'] },
    ),
  ],
};
