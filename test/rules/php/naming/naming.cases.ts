import { passes, reports } from '../../../support/php-cases.js';

const camel = { variables: 'camelCase', properties: 'camelCase', methods: 'camelCase', functions: 'camelCase' };
const snake = { variables: 'snake_case', methods: 'snake_case' };
const PSR1 = 'PSR1.Methods.CamelCapsMethodName.NotCamelCaps';
const GENERIC = 'Generic.NamingConventions.CamelCapsFunctionName';
const CONSTANT = 'Generic.NamingConventions.UpperCaseConstantName';

export default {
  valid: [
    passes('enum Size { const Largest = 3; }', { constants: 'UPPER_CASE', pascalEnumConstants: true }),
    '<?php class any_Thing { function Goes_here($A_b) {} }',
    passes('$_SESSION["a"] = 1; $http_response_header = []; [$_, $rest] = f(); echo $set_elsewhere;', camel),
    passes(
      'class A { private $_rows; function _load() {} static function __set_state($a) {} function getURL() {} }',
      camel,
    ),
    passes('$row->first_name = 1; Row::$last_name = 2; f(named_argument: 1);', camel),
    passes(
      'class A implements \\JsonSerializable, ArrayAccess { function jsonSerialize() {} function offsetGet($a) {} }',
      snake,
    ),
    passes('use ArrayIterator as Base; class A extends Base { function getArrayCopy() {} }', snake),
    passes('class A { function stream_open() {} function url_stat() {} }', camel, {
      unlikePhpcs: 'PHP sets the names of the methods of a stream wrapper.',
    }),
    passes('class A extends B { function onSave() { parent::onSave(); } #[\\Override] function onLoad() {} }', snake),
    passes('class A extends TestCase { function setUp() {} /** {@inheritDoc} */ function runBare() {} }', snake),
    passes('class Mailer { function Mailer() {} }', snake),
    passes('define("Shop\\\\MAX", 1); define($name, 1); $a->define("low"); const É_1 = 1;', {
      constants: 'UPPER_CASE',
    }),
    passes('declare(ticks=1); use const Shop\\low;', { constants: 'UPPER_CASE' }),
    passes('$g_row_count = 1;', { variables: 'camelCase', variableAffixes: '^g_|_count$' }),
    passes('class m_Shop_XML {}', { classes: 'Pascal_Segments', classAffixes: '^m_' }),
    passes('class CI_Zip_file {}', { classes: 'Capital_snake' }),
    passes('$SITE_ROOT = 1; $plain = 2;', { variables: 'snake_case', globals: 'UPPER_CASE' }),
    passes('class A { function test_it() {} }', { methods: 'camelCase', ignore: '^test_' }),
  ],
  invalid: [
    ...[
      ['«$_this» = 1;', { variables: 'camelCase' }],
      ['«$Globals» = 1;', { variables: 'UPPER_CASE' }],
      ['«$_2nd» = 1;', { variables: 'camelCase' }],
      ['«$unit_price» = $unitPrice;', { variables: 'camelCase' }],
      ['class «list_» {}', { classes: 'PascalCase' }],
      ['class «date_time» {}', { classes: 'PascalCase' }],
      ['function «isArray»() {}', { functions: 'snake_case' }],
      ['define(«"php_eol"», 1);', { constants: 'UPPER_CASE' }],
      ['class A { const «class_» = 1; }', { constants: 'UPPER_CASE' }],
      ['class A { function «add_up»() {} function addUp() {} }', { methods: 'camelCase' }],
    ].map(([code, options]) => reports(code, options, { messages: [`in ${Object.values(options)[0]}.`] })),
    reports(`function «${'very_'.repeat(20)}long»() {}`, camel, { messages: [`\`very${'Very'.repeat(19)}Long\``] }),
    reports('«$x» = 1;', { variables: { pattern: '^\\w{2,}$' } }, { messages: ['in the form'] }),
    reports('«$net_sum» = 1; $net_sum++; function f(«$net_sum») { foreach ($a as «$Key» => «$_v») {} }', camel, {
      messages: ['as `$netSum`', 'as `$netSum`', 'as `$key`', 'as `$v`'],
    }),
    reports('«$by_day» = 1; $f = function () use ($by_day) { return fn («$a_b») => $by_day; };', camel),
    reports('class A { public «$_a_b»; function __construct(private «$c_d») { echo $c_d; } }', camel, {
      messages: ['property `$_a_b` in camelCase, as `$_aB`', 'property `$c_d`'],
    }),
    reports('class A { function «a_b»() {} public «function\nLoad»() {} }', camel, {
      phpcs: [`${GENERIC}.NotCamelCaps`, PSR1, `${GENERIC}.ScopeNotCamelCaps`, PSR1],
    }),
    reports('class A { function «stream_read»() {} }', camel),
    reports('namespace N; class A implements Countable, ArrayAccess { function «offsetGet»() {} }', snake),
    reports('class A extends B { function «on_save»() { parent::on_save(); } }', { ...camel, overrides: true }),
    reports(
      'const «low» = 1, «lower» = 2; define(«"Shop\\\\max"», 1); \\DEFINE(«\'max_\'» . $a, 1);',
      { constants: 'UPPER_CASE' },
      {
        phpcs: [
          `${CONSTANT}.ClassConstantNotUpperCase`,
          `${CONSTANT}.ConstantNotUpperCase`,
          `${CONSTANT}.ConstantNotUpperCase`,
        ],
      },
    ),
    reports(
      'interface «Pay_Me» {} trait «Café» {} enum «_Size» {} new class {};',
      { classes: 'PascalCase' },
      {
        messages: ['interface `Pay_Me` in PascalCase, as `PayMe`', 'in PascalCase.', 'enum'],
      },
    ),
    reports('class A { function «URLList»() {} }', camel, { phpcs: [`${GENERIC}.NotCamelCaps`] }),
    reports('class «ZipFile» {}', { classes: 'Capital_snake' }, { messages: ['`Zip_file`'] }),
    reports('class «Shop_zipFile» {}', { classes: 'Pascal_Segments' }, { messages: ['`Shop_ZipFile`'] }),
    reports('namespace «Shop\\order_lines»;', { namespaces: 'PascalCase' }, { messages: ['`OrderLines`'] }),
    reports('enum Size { case «X_LARGE»; case Small; }', { enumCases: 'PascalCase' }),
    reports('«$root» = 1; function f() { global «$root»; «$SUM» = $GLOBALS[«"db"»] + $GLOBALS["_GET"]; }', {
      variables: 'snake_case',
      globals: 'UPPER_CASE',
    }),
    reports(
      'function «topUp»() {} class Card { function «topUp»() {} }',
      { functions: 'snake_case', methods: 'snake_case' },
      {
        phpcs: ['Function', 'Method'].map((kind) => `WordPress.NamingConventions.ValidFunctionName.${kind}NameInvalid`),
      },
    ),
    reports(
      '/** @deprecated */ function «topUp»() {} class Card extends Base { function «topUp»() {} } class Till { function «_Till»() {} }',
      { functions: 'snake_case', methods: 'snake_case' },
      { phpcs: ['PSR1.Methods.CamelCapsMethodName.NotCamelCaps'] },
    ),
    reports('class «__» {}', { classes: 'Pascal_Segments' }),
    reports('define(\n«"limit"», 1);', { constants: 'UPPER_CASE' }),
  ],
};
