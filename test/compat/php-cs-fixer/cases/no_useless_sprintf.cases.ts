export default {
  valid: ['<?php\nsprintf(...$a); sprintf($a, $b);'],
  invalid: [{ code: "<?php\nsprintf('a');", fixed: "<?php\n'a';", withoutFix: true }],
};
