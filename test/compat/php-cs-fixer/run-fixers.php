<?php

// Reads a JSON list of {rules, indent, lineEnding, path, code}, and prints the list of texts that PHP-CS-Fixer makes of
// them. One process serves all, as the program takes long to start. The argument is the path of its phar.

Phar::loadPhar($argv[1], 'fixer.phar');
require 'phar://fixer.phar/vendor/autoload.php';

$results = $fixersBySetup = [];
foreach (json_decode(stream_get_contents(STDIN), true, flags: JSON_THROW_ON_ERROR) as $job) {
    try {
        $fixers = $fixersBySetup[json_encode([$job['rules'], $job['indent'], $job['lineEnding']])] ??= (new PhpCsFixer\FixerFactory())
            ->registerBuiltInFixers()
            ->useRuleSet(new PhpCsFixer\RuleSet\RuleSet($job['rules']))
            ->setWhitespacesConfig(new PhpCsFixer\WhitespacesFixerConfig($job['indent'], $job['lineEnding']))
            ->getFixers();
        PhpCsFixer\Tokenizer\Tokens::clearCache();
        $tokens = PhpCsFixer\Tokenizer\Tokens::fromCode($job['code']);
        $file = new class ($job['path']) extends SplFileInfo {
            // The file does not exist, and some fixers ask where it is.
            public function getRealPath(): string
            {
                return '/project/' . $this->getPathname();
            }
        };
        foreach ($fixers as $fixer) {
            if ($fixer->supports($file)) {
                $fixer->fix($file, $tokens);
                $tokens->clearEmptyTokens();
            }
        }
        $results[] = $tokens->generateCode();
    } catch (Throwable $error) {
        $results[] = ['error' => $error->getMessage()];
    }
}
echo json_encode($results, JSON_THROW_ON_ERROR);
