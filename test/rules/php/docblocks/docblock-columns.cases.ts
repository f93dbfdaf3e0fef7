import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('/**\n * @param int $a One\n * @param Box<*>  $long Two\n *\n * @return string Three\n */')],
  invalid: [
    fixes(
      '/**\n * @param« i»nt $a One\n * @param« s»tring $bb Two\n * @return int« T»hree\n *«   m»ore\n */',
      '/**\n * @param  int    $a  One\n * @param  string $bb Two\n * @return int    Three\n *                more\n */',
    ),
    fixes(
      '/**\r\n * @param« i»nt $a One\r\n * @return«   i»nt Two\r\n */',
      '/**\r\n * @param  int  $a  One\r\n * @return int Two\r\n */',
      { align: 'left', spacingByTag: { param: 2 } },
    ),
    fixes(
      '/**\n * @method static Cart open(int $id)\n * @method« v»oid close()\n */',
      '/**\n * @method static Cart open(int $id)\n * @method        void close()\n */',
    ),
  ],
};
