import { linterUnder } from '../../support/preset-linter.js';

const { places, fixed, findings } = await linterUnder('extends: symfony', 'src/Desk.php');

const file = (code) =>
  `<?php\n\n/*\n * Part of the Inn package, under the MIT license.\n */\n\nnamespace Inn;\n\n${code}\n`;
const inDesk = (members) => `class Desk\n{\n${members.replace(/^(?=.)/gm, '    ')}\n}`;

const CLASS = `use Spa\\Voucher;

/**
 * Checks guests in.
 */
class Desk extends AbstractCounter implements DeskInterface
{
    public const LAST_HOUR = 23;

    private array $takenRooms = [];

    public function __construct(
        private readonly Ledger $ledger,
    ) {
    }

    /**
     * @param string|null $name the name on the booking
     *
     * @throws \\DomainException when the inn is full
     */
    public function admit(?string $name, Voucher|int $payment, array $wishes = [], bool $isLate = false, int $nights = 1): ?string
    {
        if (null === $name) {
            return null;
        }
        if (!$room = $this->findRoom($wishes['floor'])) {
            throw new \\DomainException(sprintf('No room is free for "%s".', $name));
        }

        return 'Room '.$room;
    }

    private function findRoom(int $floor): int
    {
        return array_find($this->takenRooms, static fn (int $room) => $room > $floor * 100);
    }
}`;

test('passes a class that follows the standard', () => {
  expect(places(file(CLASS))).toEqual([]);
});

test.each([
  ['comma-spacing', '$rooms = [1,2];'],
  ['operator-spacing', '$nights  = 2;'],
  ['concatenation-spacing', "echo 'Room ' . $room;"],
  ['unary-spacing', '$isFree = ! $isTaken;'],
  ['bracket-padding', 'echo $rooms[ 1];'],
  ['strict-comparison', '$isFirst = 1 == $floor;'],
  ['yoda-conditions', '$isFirst = $floor === 1;'],
  ['trailing-comma', '$rooms = [\n    1\n];'],
  ['blank-line-before-return', 'function book()\n{\n    pay();\n    return 1;\n}'],
  ['explicit-null-return', 'function book($room)\n{\n    if (!$room) {\n        return;\n    }\n\n    return 1;\n}'],
  ['else-after-return', 'if ($isFull) {\n    return;\n} else {\n    book();\n}'],
  ['unreachable-code', 'switch ($board) {\n    default:\n        return;\n        break;\n}'],
  ['exception-message', "throw new Overbooked('no room');"],
  ['import-required', '$gift = new \\Spa\\Voucher();'],
  ['single-line-headers', 'function book(\n    $room,\n) {\n}'],
  ['naming', '$free_rooms = 3;'],
  ['class-affix', 'interface Desk\n{\n}'],
  ['class-file-name', 'class Counter\n{\n}'],
  ['member-order', inDesk('private function count()\n{\n}\n\npublic function admit()\n{\n}')],
  ['docblock-tags', '/**\n * @package Inn\n */\nclass Desk\n{\n}'],
  ['docblock-return', '/**\n * @return void\n */\nfunction book()\n{\n    pay();\n}'],
  ['docblock-types', '/**\n * @param null|int $room\n */\nfunction book($room)\n{\n}'],
  ['docblock-layout', '/** Books a room. */\nfunction book()\n{\n}'],
])('%s is the one finding in %j', (rule, code) => {
  expect(findings(file(code))).toMatchObject([{ rule }]);
});

test('asks for the license', () => {
  expect(places('<?php\n\nbook();\n')).toEqual(['1 license-header']);
});

test('its fixes settle together', () => {
  const old = inDesk("function __construct(private $a, $b)\n{\n    echo $a . 'x';\n    return;\n}");
  const fixes = inDesk(
    "public function __construct(\n    private $a,\n    $b,\n) {\n    echo $a.'x';\n\n    return;\n}",
  );
  expect(fixed(file(old)).toString()).toBe(file(fixes));
});
