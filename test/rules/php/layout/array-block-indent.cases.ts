import { fixes, passes, reports } from '../../../support/php-cases.js';

const codes = (...names) => ({ phpcs: names.map((name) => `WordPress.Arrays.ArrayIndentation.${name}NotAligned`) });

export default {
  valid: [
    passes("\n$a = [\n\t// c\n\t1, // d\n\t   // e\n\t'f\ng' .\n\t\t\t'h',\n    [\n\t\t2,\n\t],\n];"),
    passes('\n$a = [\n\t<<<A\nb\nA\n\t,\n\t"\n$b\n",\n];'),
    passes('\n$a = [1,\n\t\t[\n2,\n],\n];'),
    passes('\n[\n$a,\n\t] = $b;'),
  ],
  invalid: [
    fixes('\n$a = [\n«1»,\n\t«]»;', '\n$a = [\n\t1,\n];', {}, codes('Item', 'CloseBrace')),
    fixes('\n$a = [\n«1»,\n];', '\n$a = [\n    1,\n];', { tabs: false }),
    fixes(
      "\n$a = [\n\t\t«f»(\n\t\t\t«'»b\n\t\tc',\n\n\t\t\t2\n\t\t),\n];",
      "\n$a = [\n\tf(\n\t\t'b\n\t\tc',\n\n\t\t2\n\t),\n];",
      {},
      codes('Item', 'MultiLineArrayItem'),
    ),
    fixes('\n$a = [\n«/»**\n «*» c\n */\n1,\n];', '\n$a = [\n\t/**\n\t * c\n\t */\n\t1,\n];'),
    fixes(
      '\n$a = [\n«function» () {\n\t«?»>\n<p>\n<?php\n},\n];',
      '\n$a = [\n\tfunction () {\n\t\t?>\n<p>\n<?php\n\t},\n];',
    ),
    fixes('\n$a = [\n\t<<<A\nb\nA\n«,»\n];', '\n$a = [\n\t<<<A\nb\nA\n\t,\n];', {}, codes('MultiLineArrayItemComma')),
    reports('\n$a = [\n\t1«]»;', {}, codes('CloseBrace')),
  ],
};
