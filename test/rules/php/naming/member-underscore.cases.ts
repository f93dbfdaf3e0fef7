import { loud, quiet } from '../../../support/php-cases.js';

const never = { methods: 'never', properties: 'never' };
const hidden = { methods: 'non-public', properties: 'non-public' };

export default {
  valid: [
    quiet('class A { private function _a() {} protected function _b() {} private function c() {} }', {
      methods: 'never-public',
    }),
    quiet('function _f() {} class A { function __get($_a) { $_b = 1; } function _() {} function __own() {} }', never),
    quiet('class A { private $_a; protected function _b() {} public $c; private function __clone() {} }', hidden),
    quiet('class A extends ShopException { protected $message; }', hidden),
    quiet('class A extends B { protected function boot() { parent::boot(); } }', hidden),
    quiet('class A { protected $_a, $b; function _c() {} }', {
      methods: 'private',
      properties: 'private',
      allowOnOthers: true,
    }),
  ],
  invalid: [
    loud('class A { function «_run»() {} function run() {} }', { methods: 'never' }, { messages: ['another name'] }),
    loud('function «_list»() {}', { functions: 'never' }, { messages: ['another name'] }),
    loud('class A { function «_a»() {} }', { methods: 'never-public' }),
    loud('class A { private «$__rows», $_cells; function __get($a) {} }', hidden, { messages: ['one underscore'] }),
    loud('class A { private «$_a», $b, «$__c»; function «_d»() {} function __construct(private «$_e») {} }', never, {
      phpcs: [
        'PSR2.Classes.PropertyDeclaration.Underscore',
        'PSR2.Classes.PropertyDeclaration.Underscore',
        'PSR2.Methods.MethodDeclaration.Underscore',
      ],
    }),
    loud('class A { protected «$a»; var «$_b»; private function «c»() {} }', hidden, {
      messages: ['protected property `$a` with', 'public property', 'private method'],
    }),
    loud('class A {\n/**\n * @access\tprivate\n */\nfunction «b»() {} }', { methods: 'private', accessTag: true }),
    loud('function «_f»() {}', { functions: 'never' }),
  ],
};
