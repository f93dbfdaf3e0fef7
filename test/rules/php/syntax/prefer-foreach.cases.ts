import { reports, passes } from '../../../support/php-cases.js';

const loop = (body) => passes(`for ($i = 0; $i < count($a); $i++) { ${body} }`);

export default {
  valid: [
    ...['echo $i, $a[$i];', '$a[$i] = 1;', 'echo $a[$i], $b[$i];', '$a[] = $a[$i];', 'echo $a[$i + 1];', 'f();'].map(
      loop,
    ),
    passes(
      'for ($i = 1; $i < count($a); $i++) { echo $a[$i]; } for ($i = 0; $i < count($a); $i += 2) { echo $a[$i]; }',
    ),
  ],
  invalid: [
    reports('«for» ($i = 0; $i <= count($a) - 1; $i++) { echo $a[$i]; }'),
    reports('«for» ($i = 0, $n = sizeof($this->a); $i < $n; ++$i) echo $this->a[$i]["b"];'),
    reports('$n = count($a); «for» ($i=0; $i<$n; $i++) { echo "$a[$i]"; }'),
  ],
};
