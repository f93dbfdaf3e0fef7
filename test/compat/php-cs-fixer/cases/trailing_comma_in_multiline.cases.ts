export default {
  valid: [
    '<?php $a = [1,\n2];',
    '<?php f(\n1\n);',
    '<?php $a = [1 /* one\n */];',
    {
      options: { after_heredoc: true, elements: ['arguments', 'array_destructuring', 'arrays', 'match', 'parameters'] },
      code: '<?php f()(\n1\n); [$a, "b"](\n1\n); function () use (\n$a\n) {};',
    },
  ],
  invalid: [
    { code: '<?php $a = [\n1 // one\n];', fixed: '<?php $a = [\n1, // one\n];' },
    {
      options: { after_heredoc: true, elements: ['arguments', 'array_destructuring', 'arrays', 'match', 'parameters'] },
      code: '<?php f(\n1\n); isset(\n$a\n); unset(\n$a\n); [\n$a\n] = $b; fn (\n$a\n) => match ($a) {\n1 => 2\n};',
      fixed:
        '<?php f(\n1,\n); isset(\n$a,\n); unset(\n$a,\n); [\n$a,\n] = $b; fn (\n$a,\n) => match ($a) {\n1 => 2,\n};',
    },
  ],
};
