import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('\n\t/**\n\t *\n\t *   Indented prose\n\t * @api\n no asterisk\n\t **/\n/*\n* Plain\n*/')],
  invalid: [
    fixes('/**\n «*» One\n «*»/', '/**\n       * One\n       */', { afterCode: true }),
    fixes('\n/***\n «*»* One\n«*»*/', '\n/***\n * * One\n **/', { banners: true }),
    fixes('\n/**\n  «O»ne\n */', '\n/**\n * One\n */', { everyLine: true }),
    fixes(
      '\n/**\n«*» One\n «*»Two\n «*»   @api\n  «*»/\nclass A {}',
      '\n/**\n * One\n * Two\n * @api\n */\nclass A {}',
    ),
  ],
};
