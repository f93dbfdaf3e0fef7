import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** It runs within PHP_CodeSniffer's runner, once all rulesets are read. */
const SCRIPT = String.raw`<?php
call_user_func(function ($config, $ruleset) {
    $leftOut = [];
    foreach ($config->files as $path) {
        $filter = new \PHP_CodeSniffer\Filters\Filter(new \RecursiveArrayIterator([$path]), $path, $config, $ruleset);
        if (iterator_count($filter) === 0) {
            $leftOut[] = $path;
        }
    }
    file_put_contents(__DIR__ . '/probe.json', json_encode(['tabWidth' => (int) $config->tabWidth, 'leftOut' => $leftOut]));
    $config->reports = [__DIR__ . '/report.php' => null];
    $config->reportFile = null;
    $config->recordErrors = true;
}, $this->config, $this->ruleset);
$this->reporter = new \PHP_CodeSniffer\Reporter($this->config);
`;

/** Its own JSON report is invalid once a message quotes bytes that are not UTF-8. This reads them as we do. */
const REPORT = String.raw`<?php
namespace Linephant;

class Report extends \PHP_CodeSniffer\Reports\Json
{
    public function generateFileReport($report, \PHP_CodeSniffer\Files\File $file, $showSources = false, $width = 80)
    {
        array_walk_recursive($report['messages'], function (&$value) {
            if (is_string($value) && !preg_match('//u', $value)) {
                $value = preg_replace_callback('/[\x80-\xFF]/', function ($byte) {
                    return chr(0xC0 | ord($byte[0]) >> 6) . chr(0x80 | ord($byte[0]) & 0x3F);
                }, $value);
            }
        });
        return parent::generateFileReport($report, $file, $showSources, $width);
    }
}
`;

/** What an installed standard may have set, and no report tells. */
export interface Settings {
  readonly tabWidth: number;
  /** The files that its patterns and extensions leave out, which tells them from those that it lost. */
  readonly leftOut: readonly string[];
}

/** Gives the argument that makes PHP_CodeSniffer state its settings, and print no report but ours. */
export function writeProbe(folder: string): string {
  rmSync(join(folder, 'probe.json'), { force: true });
  writeFileSync(join(folder, 'probe.php'), SCRIPT);
  writeFileSync(join(folder, 'report.php'), REPORT);
  return `--bootstrap=${join(folder, 'probe.php')}`;
}

/** Where the program did not run the probe, it is excused no file. */
export function readProbe(folder: string): Settings {
  try {
    return JSON.parse(readFileSync(join(folder, 'probe.json'), 'utf8')) as Settings;
  } catch {
    return { tabWidth: 0, leftOut: [] };
  }
}
