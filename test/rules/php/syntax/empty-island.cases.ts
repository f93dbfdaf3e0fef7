export default {
  valid: ['<p><?php /* a */ ?></p>', '<?php\n?>\n<p>', '<?php a(); ?>\n<?php\n'],
  invalid: [
    { code: '<p>«<?php» ?></p>', fixed: null },
    { code: '«<?php» ?><p></p>', fixed: '<p></p>' },
    { code: '<?php a(); ?>\n<p>\n«<?php»\n?>\n</p>', fixed: null },
  ],
};
