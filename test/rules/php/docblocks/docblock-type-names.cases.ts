import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes("/**\n * @param array{Int: Strings}|'NULL' $a A String\n */"),
    passes('/** @var Math\\real|array{double: int} $a An integer */', { aliases: { real: 'float', double: 'float' } }),
    passes('/** @return this */\nfunction f() {}', { returnAliases: { this: '$this' } }),
  ],
  invalid: [
    fixes('/**\n * @return «Array»<«Int», «String»[]>|«NULL»\n */', '/**\n * @return array<int, string[]>|null\n */'),
    reports('use Api\\Resource;\n/** @var «Resource» $a */', { lowerCase: ['resource'] }),
    fixes('/** @var callable(«integer»): «double» */', '/** @var callable(int): float */', {
      aliases: { integer: 'int', double: 'float' },
    }),
    fixes(
      'class A {\n/** @return «this»|null */\nfunction f() {}\n}',
      'class A {\n/** @return $this|null */\nfunction f() {}\n}',
      { returnAliases: { this: '$this' } },
    ),
  ],
};
