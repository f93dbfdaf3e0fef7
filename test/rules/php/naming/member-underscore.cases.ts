import { reports, passes } from '../../../support/php-cases.js';

const never = { methods: 'never', properties: 'never' };
const hidden = { methods: 'non-public', properties: 'non-public' };

export default {
  valid: [
    passes('class A { private function _a() {} protected function _b() {} private function c() {} }', {
      methods: 'never-public',
    }),
    passes('function _f() {} class A { function __get($_a) { $_b = 1; } function _() {} function __own() {} }', never),
    passes('class A { private $_a; protected function _b() {} public $c; private function __clone() {} }', hidden),
    passes('class A extends ShopException { protected $message; }', hidden, {
      unlikePhpcs: "The property overrides one of PHP's own, and cannot be renamed.",
    }),
    passes('class A extends B { protected function boot() { parent::boot(); } }', hidden),
    passes('class A { protected $_a, $b; function _c() {} }', {
      methods: 'private',
      properties: 'private',
      allowOnOthers: true,
    }),
  ],
  invalid: [
    reports('class A { function «_run»() {} function run() {} }', { methods: 'never' }, { messages: ['another name'] }),
    reports('function «_list»() {}', { functions: 'never' }, { messages: ['another name'] }),
    reports('class A { function «_a»() {} }', { methods: 'never-public' }),
    reports('class A { private «$__rows», $_cells; function __get($a) {} }', hidden, { messages: ['one underscore'] }),
    reports('class A { private «$_a», $b, «$__c»; function «_d»() {} function __construct(private «$_e») {} }', never, {
      phpcs: [
        'PSR2.Classes.PropertyDeclaration.Underscore',
        'PSR2.Classes.PropertyDeclaration.Underscore',
        'PSR2.Methods.MethodDeclaration.Underscore',
      ],
    }),
    reports('class A { protected «$a»; var «$_b»; private function «c»() {} }', hidden, {
      messages: ['protected property `$a` with', 'public property', 'private method'],
    }),
    reports('class A {\n/**\n * @access\tprivate\n */\nfunction «b»() {} }', { methods: 'private', accessTag: true }),
    reports('class A { public «$_a»;\nprivate «$b»;\nprotected «$_c»;\nstatic «$_d»; }', { properties: 'private' }),
    reports('function «_f»() {}', { functions: 'never' }),
  ],
};
