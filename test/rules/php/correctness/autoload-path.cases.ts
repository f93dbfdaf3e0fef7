const mapped = (autoload, path, code, more = {}) => ({
  path,
  code: `<?php ${code}`,
  files: { 'composer.json': JSON.stringify({ autoload }) },
  ...more,
});
const misplaced = (autoload, path, code, message, more = {}) =>
  mapped(autoload, path, code, { fixed: null, messages: [message], ...more });

const SRC = { 'psr-4': { 'Inn\\': 'src/' } };
const PEAR = { 'psr-0': { Inn_: 'lib', 'Spa\\': 'lib' } };
const NESTED = {
  'composer.json': '{"autoload-dev": {"psr-4": {"Inn\\\\": ""}}}',
  'bar/composer.json': '{"autoload": {"psr-4": {"Bar\\\\": "./"}}}',
};

export default {
  valid: [
    mapped(SRC, 'src/Tests/TapTest.php', 'namespace Inn\\Tests; class FakeKeg {} class TapTest {}'),
    {
      path: 'spec/Tap.php',
      code: '<?php namespace Inn; class Tap {} class FakeKeg {}',
      files: { 'composer.json': JSON.stringify({ 'autoload-dev': { 'psr-4': { 'Inn\\': 'spec/' } } }) },
    },
    mapped(SRC, 'src/Desk/Room_Key.php', 'namespace Inn\\Desk; enum Room_Key {} new class {};'),
    mapped(SRC, 'src2/Key.php', 'class Lock {}'),
    mapped(SRC, 'src/Key.php', 'namespace Inn; class Tag {} class Key {}', { options: { everyClass: false } }),
    mapped(SRC, 'src/helpers.php', 'function f() {}', { options: { everyClass: false } }),
    mapped(
      { 'psr-4': { 'Inn\\': ['./app', 'src'], 'Spa\\': 'src/spa' } },
      'src/spa/Bath.php',
      'namespace Spa; class Bath {}',
    ),
    mapped({ ...SRC, classmap: ['src/*/old'] }, 'src/Desk/old/key.php', 'class Lock {}'),
    mapped({ ...SRC, files: ['src/boot.php'] }, 'src/boot.php', 'class Lock {}'),
    mapped(PEAR, 'lib/Inn/Desk/Key.php', 'class Inn_Desk_Key {}'),
    mapped(PEAR, 'lib/Spa/Hot_Tub/Jet/Valve.php', 'namespace Spa\\Hot_Tub; class Jet_Valve {}'),
    mapped({ 'psr-4': { 'Inn\\': 7 }, 'psr-0': null, classmap: {} }, 'Key.php', 'class Lock {}'),
    { path: 'src/Key.php', code: '<?php class Lock {}', files: { 'composer.json': '{"autoload":' } },
    { path: 'bar/Tap.php', code: '<?php namespace Bar; class Tap {}', files: NESTED },
  ],
  invalid: [
    misplaced(SRC, 'src/TapTest.php', 'namespace Bar; class FakeKeg {} class «TapTest» {}', '`Inn\\TapTest`'),
    misplaced(SRC, 'src/class.tap.php', 'class «Tap» {}', 'the path must spell'),
    misplaced(
      SRC,
      'src/Tap.php',
      `namespace Inn\\${'Cellar'.repeat(12)}; class «Tap» {}`,
      `${'Cellar'.repeat(12)}/Tap.php`,
    ),
    misplaced(SRC, 'src/key.php', 'namespace Inn; class «Key» {}', '`src/Key.php`'),
    misplaced(SRC, 'src/Key.inc', 'namespace Inn { trait «Key» {} }', '`src/Key.php`'),
    misplaced(SRC, 'src/Desk/Key.php', 'namespace inn\\Desk; class «Key» {}', '`Inn\\Desk\\Key`'),
    misplaced(SRC, 'src/Key.php', 'namespace Inn; class Key {} class «Tag» {}', '`src/Tag.php`'),
    misplaced(PEAR, 'lib/Bath.php', 'namespace Spa; class «Bath» {}', '`lib/Spa/Bath.php`'),
    misplaced(PEAR, 'lib/Inn/Key.php', 'class «Key» {}', '`Inn_Key`'),
    misplaced({ 'psr-4': { '': 'src' } }, 'src/Key.php', 'class «Key» {}', 'vendor'),
    {
      path: 'bar/Tap.php',
      code: '<?php namespace Inn; class «Tap» {}',
      files: NESTED,
      fixed: null,
      messages: ['`Bar\\Tap`'],
    },
  ],
};
