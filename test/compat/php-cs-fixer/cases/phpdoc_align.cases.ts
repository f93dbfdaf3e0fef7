export default {
  valid: ['<?php\n/**\n * @param int $a One\n * @param Box<*>  $long Two\n *\n * @return string Three\n */'],
  invalid: [
    {
      code: '<?php\n/**\n * @param int $a One\n * @param string $bb Two\n * @return int Three\n *   more\n */',
      fixed:
        '<?php\n/**\n * @param  int    $a  One\n * @param  string $bb Two\n * @return int    Three\n *                more\n */',
    },
    {
      lineEnding: '\r\n',
      options: { align: 'left', spacing: { param: 2 } },
      code: '<?php\n/**\r\n * @param int $a One\r\n * @return   int Two\r\n */',
      fixed: '<?php\n/**\r\n * @param  int  $a  One\r\n * @return int Two\r\n */',
    },
    {
      code: '<?php\n/**\n * @method static Cart open(int $id)\n * @method void close()\n */',
      fixed: '<?php\n/**\n * @method static Cart open(int $id)\n * @method        void close()\n */',
    },
  ],
};
