import { reports, fixes, passes } from '../../../support/php-cases.js';

const slashes = { slashes: ['single-line'] };
const inside = { slashes: ['in-functions'] };
const blocks = { docblocks: ['multi-line', 'titles'] };

export default {
  valid: [
    passes('#[Pure]\nfunction f() {} /* any */ echo "# text";'),
    passes(
      '\n/** Weighs. */\nfunction f(/* grams */ $a) {}\n/** @var Box $b */\n/* phpcs:ignore */\n/**********/\n/* a */ ?>',
      slashes,
    ),
    passes('\n/* Top */\nnew class {\n/* Member */\nfunction f() /* head */\n{} };', inside),
    passes('\n// One\n\n// Two\n// phpcs:ignore\nf(); // Three\n// Four\n// -----\n// Five\n// EOF\n', blocks),
  ],
  invalid: [
    reports('«/* @var Cart $a */»\n', { slashes: ['short-text'] }),
    fixes('«/*\n * One\n */»\n', '// One\n', { slashes: ['short-text'] }),
    fixes(
      '«# Weighs»\n',
      '// Weighs\n',
      {},
      { phpcs: ['PEAR.Commenting.InlineComment.WrongStyle', 'Squiz.Commenting.InlineComment.WrongStyle'] },
    ),
    fixes('\n«/* Café */»\nf(); «/** Two */»\n', '\n// Café\nf(); // Two\n', slashes),
    reports('\n«/* a ?> b */»\n', slashes),
    fixes(
      'function f() {\n\t«/*»\n\t * One\n\t *\n\t * Two\n\t */\n}',
      'function f() {\n\t// One\n\t//\n\t// Two\n}',
      inside,
    ),
    reports('function f() {\n«/*»\nif ($a)\n  g();\n*/\n}', inside),
    fixes('\n\t«// One\n\t//»\n\t//   two\n\tf();', '\n\t/**\n\t * One\n\t *\n\t *   two\n\t */\n\tf();', blocks),
    reports('\n«// One\n// two»\nfunction f() {}\n«// a */\n// b»\n', blocks),
    fixes('\n«/*»\n * One\n */\nf();', '\n/**\n * One\n */\nf();', blocks),
    fixes('\n«// ---- Set up (once) ----»\nf();', '\n/**\n * Set up (once)\n */\nf();', blocks),
    reports('\n«/*»\n * @api\n */\nf();', blocks),
    reports('\n«/*»\nf();\n*/\n', blocks),
    fixes('\n«// === Città ===»\nf();', '\n/**\n * Città\n */\nf();', blocks),
  ],
};
