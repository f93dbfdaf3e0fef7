import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('\n/**\n * Reads\n * the scale.\n *\n * In grams.\n *\n * more.\n */\n/**\n * {@inheritdoc}\n */\n/**/'),
  ],
  invalid: [
    reports('\n«/**»\n *\n */\n«/**»***/'),
    reports('\n«/**»\n * @since 2.0\n */\n«/**» @var int $a */'),
    reports('\n/**\n * «reads the scale.»\n *\n * «étalonnée.»\n */'),
  ],
};
