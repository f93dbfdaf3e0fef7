import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('\n/**\n * @see   a\n * @since 2\n * @api\n *\n * @return int\n */')],
  invalid: [
    fixes('\n/**\n * «@see »a\n * «@since   »2\n */', '\n/**\n * @see   a\n * @since 2\n */'),
    reports('\n/**\n * «@Route("/a  »b")\n */'),
  ],
};
