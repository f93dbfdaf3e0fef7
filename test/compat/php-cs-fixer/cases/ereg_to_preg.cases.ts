export default {
  valid: ["<?php\nereg($a, $b); split('[', $b);"],
  invalid: [{ code: "<?php\nereg('^a', $b);", fixed: "<?php\npreg_match('/^a/D', $b);", withoutFix: true }],
};
