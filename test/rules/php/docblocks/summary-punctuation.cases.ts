import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('/** Short */ /**\n * Modes:\n * fast\n */ /**\n * 読む。\n */')],
  invalid: [
    reports('/**\n * Text Domain: sho«p»\n */'),
    reports('/**\n * phpcs:disable Generic.File«s»\n */'),
    reports('/**\n * See https://example.org/«a»\n */'),
    fixes('/**\n * Reads\n * i«t» \n * @api\n */', '/**\n * Reads\n * it.\n * @api\n */'),
  ],
};
