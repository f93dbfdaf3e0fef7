<?php

// Names each PHP file that means something else in the second folder, by PHP's own tree, and then exits with 1.
// Spellings with one meaning are evened out first.
//   php bench/same-meaning.php BEFORE AFTER

use ast\Node;

const MEMBER_GROUPS = [ast\AST_PROP_GROUP => 'props', ast\AST_CLASS_CONST_GROUP => 'const'];
const DECLARATIONS = [ast\AST_METHOD, ast\AST_PROP_GROUP, ast\AST_CLASS_CONST_GROUP, ast\AST_CLASS_CONST_DECL];
const PREFIX_FORMS = [ast\AST_POST_INC => ast\AST_PRE_INC, ast\AST_POST_DEC => ast\AST_PRE_DEC];
const SPELLING_FLAGS = [ast\AST_ARRAY, ast\AST_VAR, ast\AST_DIM, ast\AST_CONDITIONAL, ast\AST_STATIC_PROP];

function statements(mixed $body, array &$imports): array
{
    $spelled = [];
    $isList = $body instanceof Node && $body->kind === ast\AST_STMT_LIST;
    foreach ($isList ? $body->children : [$body] as $node) {
        $kind = $node instanceof Node ? $node->kind : null;
        if ($kind === ast\AST_USE || $kind === ast\AST_GROUP_USE) {
            $prefix = $kind === ast\AST_USE ? '' : $node->children['prefix'] . '\\';
            foreach (($node->children['uses'] ?? $node)->children as $item) {
                $name = $prefix . $item->children['name'];
                $alias = $item->children['alias'] ?? substr(strrchr("\\$name", '\\'), 1);
                $imports[$node->flags ?: $item->flags][strtolower($alias)] = $name;
            }
        } elseif ($kind === ast\AST_STMT_LIST) {
            array_push($spelled, ...statements($node, $imports));
        } elseif ($kind !== null && isset(MEMBER_GROUPS[$kind])) {
            foreach ($node->children[MEMBER_GROUPS[$kind]]->children as $member) {
                $alone = [MEMBER_GROUPS[$kind] => $member] + $node->children;
                $spelled[] = spell(new Node($kind, $node->flags, $alone), $imports);
            }
        } elseif ($kind === ast\AST_USE_TRAIT && !($node->children['adaptations']->children ?? [])) {
            array_push($spelled, ...spell($node->children['traits'], $imports)[2]);
        } elseif ($kind !== null && isset(PREFIX_FORMS[$kind])) {
            $spelled[] = spell(new Node(PREFIX_FORMS[$kind], 0, $node->children), $imports);
        } elseif ($node !== null) {
            $spelled[] = spell($node, $imports);
        }
    }
    return $spelled;
}

function resolve(Node $name, int $importKind, array $imports): string
{
    $text = $name->children['name'];
    if (preg_match('/^(true|false|null|self|parent|static)$/i', $text)) {
        return strtolower($text);
    }
    [$head, $rest] = explode('\\', $text, 2) + [1 => null];
    $imported = $imports[$rest === null ? $importKind : ast\flags\USE_NORMAL][strtolower($head)] ?? null;
    if ($name->flags === ast\flags\NAME_NOT_FQ && $imported !== null) {
        $text = $imported . ($rest === null ? '' : "\\$rest");
    } elseif ($name->flags !== ast\flags\NAME_FQ && isset($imports['namespace'])) {
        $text = "$imports[namespace]\\$text";
    }
    return $importKind === ast\flags\USE_FUNCTION ? strtolower($text) : $text;
}

function branches(array $elements, array &$imports): array
{
    $first = array_shift($elements);
    if ($first === null) {
        return [];
    }
    $test = spell($first->children['cond'], $imports);
    $body = statements($first->children['stmts'], $imports);
    return $test === null ? $body : [['if', $test, $body, branches($elements, $imports)]];
}

/** For `__DIR__` and PHP's `dirname()`: the path that it starts from, and how many levels it goes up. */
function ancestor(mixed $node, array $imports): array
{
    if ($node instanceof Node && $node->kind === ast\AST_MAGIC_CONST && $node->flags === ast\flags\MAGIC_DIR) {
        return [new Node(ast\AST_MAGIC_CONST, ast\flags\MAGIC_FILE, []), 1];
    }
    $callee = $node instanceof Node && $node->kind === ast\AST_CALL ? $node->children['expr'] : null;
    $isNamed = $callee instanceof Node && $callee->kind === ast\AST_NAME;
    if (!$isNamed || resolve($callee, ast\flags\USE_FUNCTION, $imports) !== 'dirname') {
        return [$node, 0];
    }
    [$path, $levels] = $node->children['args']->children + [null, 1];
    if (!is_int($levels) || $levels < 1) {
        return [$node, 0];
    }
    [$start, $more] = ancestor($path, $imports);
    return [$start, $levels + $more];
}

function spell(mixed $node, array &$imports, int $importKind = ast\flags\USE_NORMAL): mixed
{
    if (!$node instanceof Node) {
        return $node;
    }
    if ($node->kind === ast\AST_NAME) {
        return ['name', resolve($node, $importKind, $imports)];
    }
    [$start, $levels] = ancestor($node, $imports);
    if ($levels > 0) {
        return ['dirname', spell($start, $imports), $levels];
    }
    if ($node->kind === ast\AST_IF) {
        return branches($node->children, $imports)[0];
    }
    if ($node->kind === ast\AST_NAMESPACE) {
        $imports = ['namespace' => $node->children['name']];
    }
    $kinds = [ast\AST_CALL => ast\flags\USE_FUNCTION, ast\AST_CONST => ast\flags\USE_CONST];
    $children = [];
    foreach (array_diff_key($node->children, ['docComment' => 0, '__declId' => 0]) as $key => $child) {
        $children[$key] = $key === 'stmts'
            ? statements($child, $imports)
            : spell($child, $imports, $kinds[$node->kind] ?? ast\flags\USE_NORMAL);
    }
    ksort($children);
    $flags = in_array($node->kind, SPELLING_FLAGS) ? 0 : $node->flags;
    $isPromoted = $node->kind === ast\AST_PARAM && $flags & ast\flags\MODIFIER_READONLY;
    $mayBePublic = $isPromoted || in_array($node->kind, DECLARATIONS);
    return [$node->kind, $mayBePublic ? $flags & ~ast\flags\MODIFIER_PUBLIC : $flags, $children];
}

function meaning(string $path): string
{
    // Dropping a byte order mark, or the white space after a last closing tag, is what those fixes are for.
    $code = preg_replace(['/^\xEF\xBB\xBF/', '/\?>\s+$/D'], ['', '?>'], file_get_contents($path));
    try {
        $imports = [];
        return serialize(statements(ast\parse_code($code, 90), $imports));
    } catch (CompileError) {
        return 'does not parse';
    }
}

ini_set('memory_limit', '-1');
error_reporting(E_ERROR);
[, $before, $after] = $argv;
$differs = false;
$files = new RecursiveIteratorIterator(new RecursiveDirectoryIterator($before, FilesystemIterator::SKIP_DOTS));
foreach (new RegexIterator($files, '/\.(php|inc|phtml)$/') as $path => $file) {
    $name = $files->getSubPathname();
    $isUntouched = !is_file($path) || file_get_contents($path) === file_get_contents("$after/$name");
    if (!$isUntouched && meaning($path) !== meaning("$after/$name")) {
        echo "$name\n";
        $differs = true;
    }
}
exit($differs ? 1 : 0);
