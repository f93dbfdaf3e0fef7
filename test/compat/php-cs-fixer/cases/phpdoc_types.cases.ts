export default {
  valid: ["<?php\n/**\n * @param array{Int: Strings}|'NULL' $a A String\n */"],
  invalid: [
    {
      code: '<?php\n/**\n * @return Array<Int, String[]>|NULL\n */',
      fixed: '<?php\n/**\n * @return array<int, string[]>|null\n */',
    },
    {
      code: '<?php\nuse Api\\Resource;\n/** @var Resource $a */',
      fixed: '<?php\nuse Api\\Resource;\n/** @var resource $a */',
      withoutFix: true,
    },
  ],
};
