export default {
  valid: ["<?php\nfopen($a, 'rb'); fopen($a, $b);"],
  invalid: [
    { code: "<?php\nfopen($a, 'rt');", fixed: "<?php\nfopen($a, 'rb');", withoutFix: true },
    { options: { b_mode: false }, code: "<?php\nfopen($a, 'wb');", fixed: "<?php\nfopen($a, 'w');", withoutFix: true },
  ],
};
