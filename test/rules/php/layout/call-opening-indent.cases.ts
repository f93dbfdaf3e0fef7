export default {
  valid: [
    '<?php\n$a\n  ->b(1);',
    '<?php\n$a\n\t->b(\n\t\t1\n\t);',
    '<?php\n$a\n  ->b([\n    1,\n  ]);',
    { code: '<?php\n$a\n  ->b(\n    1\n  );', options: { size: 2 } },
  ],
  invalid: [
    { code: '<?php\n?>\n«  »<p><?= f(\n      1\n  ) ?>', fixed: null },
    {
      code: '<?php\n$a\n«  »->b(\n      1\n  );',
      fixed: null,
      phpcs: ['PEAR.Functions.FunctionCallSignature.OpeningIndent', 'PSR2.Methods.FunctionCallSignature.OpeningIndent'],
    },
    { code: '<?php\n«     »$a = f(\n         1\n     );', fixed: null },
  ],
};
