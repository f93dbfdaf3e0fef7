import { loud, mended, quiet } from '../../../support/php-cases.js';

const slashes = { slashes: ['single-line'] };
const inside = { slashes: ['in-functions'] };
const blocks = { docblocks: ['multi-line', 'titles'] };

export default {
  valid: [
    quiet('#[Pure]\nfunction f() {} /* any */ echo "# text";'),
    quiet(
      '\n/** Weighs. */\nfunction f(/* grams */ $a) {}\n/** @var Box $b */\n/* phpcs:ignore */\n/**********/\n/* a */ ?>',
      slashes,
    ),
    quiet('\n/* Top */\nnew class {\n/* Member */\nfunction f() /* head */\n{} };', inside),
    quiet('\n// One\n\n// Two\n// phpcs:ignore\nf(); // Three\n// Four\n// -----\n// Five\n// EOF\n', blocks),
  ],
  invalid: [
    mended('«# Weighs»\n', '// Weighs\n', {}, { phpcs: ['PEAR.Commenting.InlineComment.WrongStyle'] }),
    mended('\n«/* Café */»\nf(); «/** Two */»\n', '\n// Café\nf(); // Two\n', slashes),
    loud('\n«/* a ?> b */»\n', slashes),
    mended(
      'function f() {\n\t«/*»\n\t * One\n\t *\n\t * Two\n\t */\n}',
      'function f() {\n\t// One\n\t//\n\t// Two\n}',
      inside,
    ),
    loud('function f() {\n«/*»\nif ($a)\n  g();\n*/\n}', inside),
    mended('\n\t«// One\n\t//»\n\t//   two\n\tf();', '\n\t/**\n\t * One\n\t *\n\t *   two\n\t */\n\tf();', blocks),
    loud('\n«// One\n// two»\nfunction f() {}\n«// a */\n// b»\n', blocks),
    mended('\n«/*»\n * One\n */\nf();', '\n/**\n * One\n */\nf();', blocks),
    mended('\n«// ---- Set up (once) ----»\nf();', '\n/**\n * Set up (once)\n */\nf();', blocks),
    loud('\n«/*»\n * @api\n */\nf();', blocks),
    loud('\n«/*»\nf();\n*/\n', blocks),
    mended('\n«// === Città ===»\nf();', '\n/**\n * Città\n */\nf();', blocks),
  ],
};
