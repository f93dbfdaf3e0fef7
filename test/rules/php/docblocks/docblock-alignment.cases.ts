import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('\n\t/**\n\t *\n\t *   Indented prose\n\t * @api\n no asterisk\n\t **/\n/*\n* Plain\n*/')],
  invalid: [
    mended(
      '\n/**\n«*» One\n «*»Two\n «*»   @api\n  «*»/\nclass A {}',
      '\n/**\n * One\n * Two\n * @api\n */\nclass A {}',
    ),
  ],
};
