export default {
  valid: ['<?php f();   // why\ng();'],
  invalid: [
    { code: '<?php for ($i = 0;;  ++$i) f();?>', fixed: '<?php for ($i = 0; ; ++$i) f(); ?>' },
    { options: { remove_in_empty_for_expressions: true }, code: '<?php for (; ; ) {}', fixed: '<?php for (;;) {}' },
  ],
};
