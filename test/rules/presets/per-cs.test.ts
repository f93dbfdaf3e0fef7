import { linterUnder } from '../../support/preset-linter.js';

const { places, fixed, findings } = await linterUnder('extends: per-cs', 'Booking.php');

const file = (code) => `<?php\n\nnamespace Inn;\n\n${code}\n`;

const CLASS = `/**
 * A stay of one guest.
 */
#[Table('bookings'), Audited]
final class Booking extends Record
{
    public private(set) int $nights = 1;

    public int $cents { get => $this->nights * 9000; }

    public string $name {
        get => $this->name;
        set(string $given) {
            $this->name = trim($given);
        }
    }

    public function __construct(
        #[Secret]
        private readonly ?Card $card,
        private int|string|null $room = null,
    ) {}

    public function describe(#[Plain] Format $format): string
    {
        $round = fn(float $rate): int
            => (int) round($rate, precision: 0);
        $extras = [
            'cot',
            ['late', 'early'],
        ];
        try {
            $note = $this->card
                ? $format->long($round(...), $extras)
                : <<<'NOTE'
                    Pays on arrival
                    NOTE;
        } catch (Declined|Expired $fault) {
            exit();
        }

        return match ($this->nights) {
            1, 2 => new class extends Note {},
            default => $note,
        };
    }
}`;

const ENUM = "enum Board: string\n{\n    case HalfBoard = 'half';\n\n    public const Usual = self::HalfBoard;\n}";

test.each([CLASS, ENUM, 'class Overbooked extends Fault {}'])('passes code that follows the guide (%#)', (code) => {
  expect(places(file(code))).toEqual([]);
});

test.each([
  ['type-spacing', 'function find(int | string $key) {}'],
  ['nullable-types', 'function find(null|int|string $key) {}'],
  ['trailing-comma', 'book(\n    $room\n);'],
  ['trailing-comma', '$rooms = [1, 2,];'],
  ['naming', 'enum Board\n{\n    case HALF_BOARD;\n}'],
  ['enum-visibility', 'enum Board\n{\n    protected const MEALS = 2;\n}'],
  ['modifier-order', 'class Room\n{\n    readonly public int $beds;\n}'],
  ['one-declaration-per-statement', 'class Room\n{\n    public const FEW = 1, MANY = 4;\n}'],
  ['function-spacing', '$twice = fn ($rate) => $rate * 2;'],
  ['operator-spacing', '$twice = fn($rate)=> $rate * 2;'],
  ['colon-spacing', 'book(nights:2);'],
  ['cast-spacing', '$nights = (int)$input;'],
  ['operator-placement', 'if (\n    $paid &&\n    $clean\n) {\n    admit();\n}'],
  ['new-parentheses', '$note = new class () {};'],
  ['array-syntax', '$rooms = array();'],
  ['array-indent', '$rooms = [\n  1,\n];'],
  ['multi-line-array', '$rooms = [\n    1, 2,\n];'],
  ['heredoc-layout', "echo <<<'NOTE'\nWelcome\nNOTE;"],
  ['attribute-spacing', '#[Audited()]\nclass Room {}'],
  ['attribute-placement', '#[Audited] class Room {}'],
  ['final-case-ends', 'switch ($board) {\n    default:\n        serve();\n}'],
])('%s is the one error in %j', (rule, code) => {
  expect(findings(file(code))).toMatchObject([{ rule, severity: 'error' }]);
});

test('its fixes settle together', () => {
  const old = '$rates = array(1, 2,\n  (float)$high +\n    $tax);\n$pick = fn ($key)=>book(room :$key,);';
  const fixes = '$rates = [\n    1,\n    2,\n    (float) $high\n    + $tax,\n];\n$pick = fn($key) => book(room: $key);';
  expect(fixed(file(old)).toString()).toBe(file(fixes));
});
