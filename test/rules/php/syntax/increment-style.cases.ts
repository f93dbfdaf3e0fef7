export default {
  valid: ['<?php ++$a; $b = $a++; for (; $a--;) {} $a += 1;'],
  invalid: [
    { code: '<?php $a«++»; for ($b «--»;;) {}', fixed: '<?php ++$a; for (--$b;;) {}' },
    { options: { position: 'after' }, code: '<?php «++» $a->b;', fixed: '<?php $a->b++;' },
    { options: { byOne: true }, code: '<?php $a «-=» 1;', fixed: null },
  ],
};
