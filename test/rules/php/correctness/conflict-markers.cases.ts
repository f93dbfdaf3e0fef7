import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('/*\n========\n =======\n======= a\n>>>>>>>\n*/'),
    passes("$diff = '\n<<<<<<< HEAD\n=======\n>>>>>>> a\n';"),
  ],
  invalid: [
    reports(
      '/**\n«<<<<<<<» HEAD\n * a\n«=======»\n * b\n«>>>>>>>» topic\n */',
      {},
      {
        phpcs: ['Opener', 'Delimiter', 'Closer'].map((part) => `Generic.VersionControl.GitMergeConflict.${part}Found`),
      },
    ),
    reports('echo <<<TEXT\n«<<<<<<<» HEAD\n$a\n«=======»\nTEXT;\n?>\n«>>>>>>>» topic\n'),
  ],
};
