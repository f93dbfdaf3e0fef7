export default {
  valid: ["<?php require ($a) . 'b'; include('a') or die;"],
  invalid: [
    { code: "<?php require  'a'; include$b;", fixed: "<?php require 'a'; include $b;" },
    {
      code: "<?php require_once('a'); $a = @include ( $b . 'c' );",
      fixed: "<?php require_once 'a'; $a = @include $b . 'c';",
    },
  ],
};
