export default {
  valid: ['<?php\nget_class($this); get_class($a->b);'],
  invalid: [{ code: '<?php\nget_class($a);', fixed: '<?php\n$a::class;', withoutFix: true }],
};
