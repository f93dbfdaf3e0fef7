export default {
  valid: ['<?php function () use ($a, &$b) { fn () => $a; };', "<?php function () use ($a) { compact('a'); };"],
  invalid: [
    {
      code: '<?php function () use ($a) { function () { $a; }; };',
      withoutFix: true,
      fixed: '<?php function () { function () { $a; }; };',
    },
  ],
};
