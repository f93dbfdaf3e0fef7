const banning = (...patterns) => ({ options: { patterns } });

export default {
  valid: [
    { code: '<?php // die\n echo "die $a", \'die\', $die, diet(); ?> die', ...banning('die') },
    { code: '<?php $a === null; $A == null;', ...banning('$a == null') },
    { code: '<?php query($a); f($_GET); query(f($_GET));', ...banning('query(... $_GET') },
    { code: '<?php f(...$a);', ...banning('', ' ', '...') },
    { code: `<?php f(${'$a, '.repeat(300)});`, ...banning('$* ... $* ... $* ... $* ... never') },
  ],
  invalid: [
    { code: '<?php «DIE» /* x */ (1);', ...banning('die'), fixed: null },
    { code: '<?php if («$b /* x */ == NULL») {} «( int )»$c;', ...banning('$* == null', '(int)'), fixed: null },
    { code: '<?php «\\ini_set("memory_limit"», 1); ini_set("x");', ...banning("ini_set('memory_limit'"), fixed: null },
    {
      code: '<?php $db«->query(f(1) . $_GET»[1]); echo "«$_POST[»a]";',
      ...banning('->query(... $_GET', '$_POST['),
      fixed: null,
    },
    {
      code: '<?php «sleep»(\n  f(1)\n);',
      options: { patterns: { 'sleep(...)': 'queue a job' } },
      messages: ['Do not use `sleep(...)`: queue a job.'],
      fixed: null,
    },
  ],
};
