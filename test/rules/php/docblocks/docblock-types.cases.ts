import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('/**\n * An integer.\n * @var Integer|Math\\real|array{double: int}|null|int $a A boolean.\n */'),
    passes('/** @var null|callable(): int */ /** @var array<null|int>|null */', { nullLast: true }),
  ],
  invalid: [
    { code: '<?php /** @var «array(integer => string)» */', fixed: '<?php /** @var array(int => string) */' },
    fixes('/** @param «Boolean|array<integer, double>» $a */', '/** @param bool|array<int, float> $a */'),
    fixes('/** @return «null|array<int|string>» */', '/** @return array<int|string>|null */', { nullLast: true }),
  ],
};
