import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('/** Short */ /**\n * Modes:\n * fast\n */ /**\n * 読む。\n */')],
  invalid: [fixes('/**\n * Reads\n * i«t» \n * @api\n */', '/**\n * Reads\n * it.\n * @api\n */')],
};
