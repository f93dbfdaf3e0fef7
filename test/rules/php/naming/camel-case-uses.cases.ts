import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('$_GET; $netSum = $URLList; $a->do_it(); $a->_b; A::$_c; "$a->b_c"; class A { function f($_d) {} }')],
  invalid: [
    reports('function f(«$a_b») { return «$a_b» . $o->«c_d» . A::«$e_f» . "«$g_h»"; } «$_i»;'),
    reports(
      '"{«$a_b»}";',
      {},
      {
        phpcs: [
          'Squiz.NamingConventions.ValidVariableName.StringNotCamelCaps',
          'Zend.NamingConventions.ValidVariableName.StringVarNotCamelCaps',
        ],
      },
    ),
    reports('class A { public «$line1»; }\n«$line2» = 1;\n$a->«line3»;\necho "«$line4»";', { digits: true }),
  ],
};
