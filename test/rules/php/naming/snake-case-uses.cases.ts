import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('$net_total = $_POST["a"] . $order->sendMail() . Order::MAX . "$order->netTotal \\$netTotal";'),
    passes('$order->lines[0]->netTotal; order()->netTotal;'),
    passes('class A { public $ID; } echo $user_ID, $myPost->ID, A::$ID;', {
      variables: ['user_ID'],
      properties: ['ID'],
    }),
  ],
  invalid: [
    reports(
      'class A { public «$netTotal»; } «$_myCart»->«netTotal» = "«$VAT»";',
      {},
      {
        messages: ['`$net_total`', '`$_my_cart`', '`net_total`', '`$vat`'],
        phpcs: ['Property', 'Variable', 'UsedProperty', 'InterpolatedVariable'].map(
          (kind) => `WordPress.NamingConventions.ValidVariableName.${kind}NotSnakeCase`,
        ),
      },
    ),
    reports('function f(«$aB») { global «$cD»; A::«$eF»; $g?->«hI»; $j->«$kL»; «$größeÄ»; «$HTTP_GET_VARS»; }'),
    reports('echo "${«aB»} {$c[«$dE»]}", <<<TEXT\n  a\n«$fG»\nTEXT;\n'),
    reports('class A { public «$user_ID»; }\n$a->«user_ID»;\n$a->$user_ID;', { variables: ['user_ID'] }),
    reports('«$ID» = 1;', { properties: ['ID'] }),
  ],
};
