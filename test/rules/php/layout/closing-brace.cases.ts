export default {
  valid: [
    {
      code: '<?php\nf(function () { return 1; }, function () { g(); }, new class {});',
      options: { allowOneLineClosures: true },
    },
    '<?php\nif ($a) {\n} else {\n}',
    '<?php\n$a = f(function () {\n});',
    '<?php\nif ($a) { ?>\n<p>\n<?php } ?>',
    '<?php\ninterface A\n{\n    public int $b { get; }\n}',
    { code: '<?php\nfunction f() {}', options: { allowCollapsed: true } },
    { code: '<?php\nclass A\n{\n} // A', options: { allowComment: true } },
  ],
  invalid: [
    {
      code: '<?php\nif ($a) {\n    f(); «}»',
      fixed: '<?php\nif ($a) {\n    f();\n}',
      phpcs: ['Squiz.WhiteSpace.ScopeClosingBrace.ContentBefore'],
    },
    {
      code: '<?php\nfunction f()\n{«}»',
      fixed: '<?php\nfunction f()\n{\n}',
      phpcs: ['Squiz.WhiteSpace.ScopeClosingBrace.ContentBefore'],
    },
    {
      code: '<?php\nif ($a):\n    f(); «endif»;',
      fixed: '<?php\nif ($a):\n    f();\nendif;',
      phpcs: ['Squiz.WhiteSpace.ScopeClosingBrace.ContentBefore'],
    },
    {
      code: '<?php\nif ($a) { ?><p><?php «}» ?>',
      fixed: '<?php\nif ($a) { ?><p><?php\n} ?>',
      phpcs: ['Squiz.WhiteSpace.ScopeClosingBrace.ContentBefore'],
    },
    {
      code: '<?php\nclass A\n{\n    const B = 1; «}»',
      fixed: '<?php\nclass A\n{\n    const B = 1;\n}',
      phpcs: ['PSR2.Classes.ClassDeclaration.CloseBraceAfterBody', 'Squiz.WhiteSpace.ScopeClosingBrace.ContentBefore'],
    },
    {
      code: '<?php\nclass A\n{\n«}» f();',
      fixed: '<?php\nclass A\n{\n}\nf();',
      phpcs: ['PSR12.Classes.ClosingBrace.StatementAfter', 'PSR2.Classes.ClassDeclaration.CloseBraceSameLine'],
    },
    {
      code: '<?php\nclass A\n{\n«}»;',
      fixed: '<?php\nclass A\n{\n}',
      phpcs: ['PSR12.Classes.ClosingBrace.StatementAfter'],
    },
    { code: '<?php\nfunction f()\n{\n«}» // f', fixed: null, phpcs: ['PSR12.Classes.ClosingBrace.StatementAfter'] },
  ],
};
