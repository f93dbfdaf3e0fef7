import { SNIFFS } from '../../../src/compat/phpcs/catalog.js';
import { standardNamed } from '../../../src/compat/phpcs/standards.js';
import { linterUnder } from '../../support/preset-linter.js';

const core = await linterUnder('extends: wordpress', 'rooms.php');
const withDocs = await linterUnder('extends: [wordpress, wordpress-docs]', 'rooms.php');

const CARELESS = `<?php
function inn_rooms($floor, $args=[]) {
    $defaults = ['beds'=>1, 'breakfast'=>TRUE];
    $n = count($args);
    if(!$n) return $defaults["beds"];
    return $args[$floor];
}
`;

const FIXED = `<?php
function inn_rooms( $floor, $args = array() ) {
	$defaults = array(
		'beds'      => 1,
		'breakfast' => true,
	);
	$n        = count( $args );
	if ( ! $n ) {
		return $defaults['beds'];
	}
	return $args[ $floor ];
}
`;

test.each([
  ['WordPress-Core', 114],
  ['WordPress-Docs', 11],
])('every sniff of %s has an entry', (name, count) => {
  const { sniffs } = standardNamed(name);
  expect([sniffs.length, sniffs.filter((sniff) => !SNIFFS.has(sniff))]).toEqual([count, []]);
});

test('the fixes bring careless code to the standard', () => {
  expect(core.fixed(CARELESS).toString()).toBe(FIXED);
  expect(core.places(FIXED)).toEqual([]);
});

test('only wordpress-docs asks for docblocks', () => {
  expect(withDocs.findings(FIXED).flatMap(({ codes }) => codes)).toEqual([
    'Squiz.Commenting.FileComment.Missing',
    'Squiz.Commenting.FunctionComment.Missing',
  ]);
});

test('a check that a sniff leaves off by default stays off, though its rule runs for another sniff', () => {
  expect(core.places('<?php\nforeach ( $rooms as $room ) {\n\n\tclean( $room );\n\n}\n')).toEqual([]);
});
