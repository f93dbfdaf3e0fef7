export default {
  valid: ["<?php fopen($a, 'b+r');", "<?php\nfopen($a, 'rb+'); fopen($a, 'rtb');"],
  invalid: [{ code: "<?php\nfopen($a, 'br');", fixed: "<?php\nfopen($a, 'rb');", withoutFix: true }],
};
