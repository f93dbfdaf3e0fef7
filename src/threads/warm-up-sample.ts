import { CONFIG_PATH } from '../config/schema.js';
import { treeOf } from '../lint/tree.js';
import type { Change } from '../review/change.js';

/** The syntax that most PHP is made of. */
const CODE = String.raw`
/**
 * Sums up the orders of a customer.
 *
 * @param array<int, Order> $orders The orders.
 * @param string|null $currency
 * @return array
 */
function sum_orders_NTH($orders, $currency = null, array &$errors = array(), ...$rest)
{
    global $db, $settings;
    static $calls = 0;

    // Nothing to do without orders.
    if (!is_array($orders) || empty($orders) && false === $currency) {
        return array('total' => 0, 'lines' => array());
    } elseif (isset($settings['tax'][$currency]) and $calls++ > 10) {
        $rate = (float) $settings['tax'][$currency] / 100;
    } else {
        $rate = defined('RATE') ? RATE : -1.5;
    }

    foreach ($orders as $key => $order) {
        for ($i = 0, $n = count($order->lines); $i < $n; ++$i) {
            $text .= "Line {$order->lines[$i]} of $key\n" . sprintf('%d: %s', $i + 1, __FUNCTION__);
            unset($errors[$i]);
        }
        switch ($order->state) {
            case 'open':
            case Order::PAID:
                list($net, $gross) = explode(',', $db->query("SELECT a FROM b WHERE id = $key"));
                break;
            default:
                continue 2;
        }
    }
    while ($row = @next($rest)) {
        do {
            $rate *= 2; /* Doubled. */
        } while ($rate <= 0x10 & $row);
    }
    require_once __DIR__ . '/view.php';
    ?>
    <p class="total"><?php echo htmlspecialchars($text); ?></p>
    <?php if ($rate) : ?>
        <b><?= $rate ?></b>
    <?php endif; ?>
    <?php
    return apply_rate(
        $text,
        array(
            'rate' => $rate,
            'strict' => true,
        )
    );
}

#[Entity(table: 'baskets')]
final class BasketNTH extends Model implements \Countable, Priced
{
    use HasItems;

    public const LIMIT = 100;

    /** @var Item[] */
    protected static $shared = [];
    private ?string $name = null;

    public function __construct(private readonly Clock $clock, int|float $limit = self::LIMIT)
    {
        parent::__construct();
        $this->name = $clock?->now()->format('Y') ?? 'none';
    }

    /**
     * {@inheritdoc}
     *
     * @throws RuntimeException if the basket is full
     */
    public function add(Item $item, callable $done): static
    {
        try {
            $prices = $this->items()
                ->filter(fn (Item $each): bool => $each instanceof Priced && $each !== $item)
                ->map(function ($each) use ($item, &$done) {
                    return [$each->id => new Price($each->net * 2, [1, 2, 3])];
                });
        } catch (LogicException | RuntimeException $error) {
            throw new RuntimeException('The basket is full: ' . $error->getMessage(), 0, $error);
        } finally {
            static::$shared[] = clone $this;
        }
        $label = match (true) {
            $prices === [] => 'empty',
            default => <<<TEXT
                Basket of $this->name
                TEXT,
        };

        return $this;
    }
}
`;
const OPENING = '<?php\n\nnamespace Shop\\Orders;\n\nuse LogicException;\nuse RuntimeException;\n';
const OLD_COPIES = 3;

const untidy = (code: string): string =>
  code
    .replaceAll('    ', '\t')
    .replace(/\(([^()\n]+)\)/g, '( $1 )')
    .replace(/\)\n\t*\{/g, ') {')
    .replace('null', 'NULL')
    .replace('elseif', 'else if');

/** A change to tidy and untidy files, which leads through all of a review: old findings, proofs and suggestions. */
export function sampleChange(preset: string, fileCount: number): Change {
  const files = Array.from({ length: fileCount }, (_, index) => {
    const style = index % 2 === 0 ? untidy : String;
    const copies = Array.from({ length: OLD_COPIES + 1 }, (_, nth) => style(CODE.replaceAll('NTH', String(nth))));
    const added = copies.pop()!.replace('true', 'TRUE');
    const before = OPENING + copies.join('');
    const [oldLines, newLines] = [before, added].map((text) => text.split('\n').slice(0, -1));
    const hunk = `@@ -${oldLines.length},0 +${oldLines.length + 1},${newLines.length} @@`;
    const path = `src/Basket${index}.php`;
    return { path, before, after: before + added, patch: [hunk, ...newLines.map((line) => `+${line}`)].join('\n') };
  });
  return {
    files: files.map(({ path, patch }) => ({ path, basePath: path, removed: false, patch })),
    head: treeOf(Object.fromEntries(files.map(({ path, after }) => [path, after]))),
    mergeBase: treeOf(Object.fromEntries(files.map(({ path, before }) => [path, before]))),
    configTree: treeOf({ [CONFIG_PATH]: `extends: ${preset}\n` }),
  };
}
