export default {
  valid: ["<?php echo 'a' . \"\\n\" . $b . \"c\", '?' . '>', '<' . '?php';", "<?php echo 'a'\n  . 'b' /* c */ . 'd';"],
  invalid: [
    { code: '<?php echo \'a\' «.» \'b\', "c$d"«.»"e";', fixed: null },
    { code: "<?php echo 'a'\n  «.» 'b';", options: { allowMultiline: false }, fixed: null },
  ],
};
