export default {
  valid: ["<?php implode('a' . $b, ',');", "<?php\nimplode(',', $a); implode($a, $b);"],
  invalid: [
    { code: "<?php\nimplode($a, ',');", fixed: "<?php\nimplode(',', $a);", withoutFix: true },
    { code: '<?php\nimplode($a);', fixed: "<?php\nimplode('', $a);", withoutFix: true },
  ],
};
