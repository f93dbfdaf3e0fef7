import { loud, quiet } from '../../../support/php-cases.js';

const loop = (body) => quiet(`for ($i = 0; $i < count($a); $i++) { ${body} }`);

export default {
  valid: [
    ...['echo $i, $a[$i];', '$a[$i] = 1;', 'echo $a[$i], $b[$i];', '$a[] = $a[$i];', 'echo $a[$i + 1];', 'f();'].map(
      loop,
    ),
    quiet('for ($i = 1; $i < count($a); $i++) { echo $a[$i]; } for ($i = 0; $i < count($a); $i += 2) { echo $a[$i]; }'),
  ],
  invalid: [
    loud('«for» ($i = 0; $i <= count($a) - 1; $i++) { echo $a[$i]; }'),
    loud('«for» ($i = 0, $n = sizeof($this->a); $i < $n; ++$i) echo $this->a[$i]["b"];'),
    loud('$n = count($a); «for» ($i=0; $i<$n; $i++) { echo "$a[$i]"; }'),
  ],
};
