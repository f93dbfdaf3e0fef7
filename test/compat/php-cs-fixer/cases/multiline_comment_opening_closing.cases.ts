export default {
  valid: ['<?php /** a */ /**/'],
  invalid: [
    { code: '<?php /*** a */ /** b **/ /***/ /****\n * c\n ****/', fixed: '<?php /* a */ /** b */ /**/ /*\n * c\n */' },
  ],
};
