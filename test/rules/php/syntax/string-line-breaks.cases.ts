export default {
  valid: [{ crlf: false, code: "<?php echo 'a\nb';" }],
  invalid: [
    { code: '<?php echo "$a«»\r\nb";', fixed: null },
    { options: { style: 'crlf' }, crlf: false, code: "<?php echo 'a«»\nb';", fixed: null },
  ],
};
