export default {
  valid: ['<?php echo "a\\u{a0}b";'],
  invalid: [
    { code: "<?php echo 'a\u200bb'; // c\u00a0d", withoutFix: true, fixed: '<?php echo "a\\u{200b}b"; // c d' },
  ],
};
