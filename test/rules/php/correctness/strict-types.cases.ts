import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    '#!/bin/php\n<?php /** Doc. */ declare(ticks=1); declare(STRICT_TYPES=1);',
    '<p><?php f();',
    quiet('f();', {}, { phpVersion: 506 }),
  ],
  invalid: [{ code: '«<?php» f();', fixed: null }, loud('declare(«strict_types=0»);')],
};
