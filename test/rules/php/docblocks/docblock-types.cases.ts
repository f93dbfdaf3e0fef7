import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('/**\n * An integer.\n * @var Integer|Math\\real|array{double: int}|null|int $a A boolean.\n */'),
    quiet('/** @var null|callable(): int */ /** @var array<null|int>|null */', { nullLast: true }),
  ],
  invalid: [
    mended('/** @param «Boolean|array<integer, double>» $a */', '/** @param bool|array<int, float> $a */'),
    mended('/** @return «null|array<int|string>» */', '/** @return array<int|string>|null */', { nullLast: true }),
  ],
};
