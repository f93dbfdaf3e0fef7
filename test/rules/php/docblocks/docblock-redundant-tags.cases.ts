import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      '/**\n * @param int $a Grams\n * @param int[] $b\n * @param mixed $c\n * @param int $d\n * @return void\n */\nfunction f(int $a, array $b, $c) {}',
      { allowMixed: true },
    ),
  ],
  invalid: [
    fixes(
      'namespace Shop;\nuse Till\\Cart;\n/**\n * «@param» \\Till\\Cart|null $a\n * «@param» mixed $b\n * @param int $c\n * «@param» int $d Gone\n * «@return» int\n */\nfunction f(?Cart $a, $b /* , $c */): int {}',
      'namespace Shop;\nuse Till\\Cart;\n/**\n * @param int $c\n */\nfunction f(?Cart $a, $b /* , $c */): int {}',
      { unknownParameters: 'commented' },
    ),
    fixes(
      'class A {\n/**\n * «{@inheritDoc}»\n * «@var» A\n */\npublic self $a;\n}',
      'class A {\n/**\n *\n */\npublic self $a;\n}',
      { allowInheritDoc: false },
    ),
    reports('class A {\n/**\n * @Inject\n * «@var» Cart\n */\npublic Cart $a;\n}'),
  ],
};
