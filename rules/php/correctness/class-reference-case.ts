import {
  defineRule,
  each,
  importsOf,
  type Node,
  quoteWhole,
  type Repository,
  shared,
  symbolKind,
} from '../../../src/rule-api.js';
import { type AutoloadMap, composerFilesAbove, packagesAround, pathFor } from '../../../src/analysis/composer.js';

const pathsByLowerCase = shared(
  ({ paths }: Repository) => new Map(Array.from(paths, (path) => [path.toLowerCase(), path])),
);

/** The file that would be loaded, if only the letter case did not count. */
function fileInOtherCase(repository: Repository, maps: readonly AutoloadMap[], name: string): string | undefined {
  const lower = name.toLowerCase();
  const candidates = maps.filter(({ prefix }) => lower.startsWith(prefix.toLowerCase()));
  if (candidates.some((map) => name.startsWith(map.prefix) && repository.paths.has(pathFor(map, name))))
    return undefined;
  return candidates.map((map) => pathsByLowerCase(repository).get(pathFor(map, name).toLowerCase())).find(Boolean);
}

export default defineRule({
  name: 'class-reference-case',
  description:
    "Requires references to the repository's classes to have the same letter case as their paths. A name in another case loads on Windows and macOS, and fails on Linux.",
  language: 'php',
  messages: {
    unlikePath: ({ name, file }: { name: string; file: string }) =>
      `Make ${quoteWhole(name)} agree in letter case with the map in composer.json and with ${quoteWhole(file)}.`,
    unlikeImport: ({ alias }: { alias: string }) => `Write ${quoteWhole(alias)}, as it is imported.`,
  },
  example: {
    files: { 'composer.json': '{"autoload": {"psr-4": {"Shop\\\\": "src/"}}}', 'src/Pay/Till.php': '' },
    bad: '<?php\nuse Shop\\pay\\Till;\n',
    good: '<?php\nuse Shop\\Pay\\Till;\n',
  },
  needs: { files: composerFilesAbove, paths: 'named' },
  create({ document, path, repository, report }) {
    const maps = packagesAround(repository, path).flatMap((each) => each.maps);
    if (maps.length === 0) return {};
    const files = new Map<string, string | undefined>();

    function check(at: Node, name: string): void {
      if (!files.has(name)) files.set(name, fileInOtherCase(repository, maps, name));
      const file = files.get(name);
      // Where a class and its own file differ, `autoload-path` says so once.
      if (!file || file === path) return;
      report({ at, id: 'unlikePath', facts: { name, file } });
    }

    return {
      nodes: {
        import(statement) {
          for (const { kind, fullName, item } of importsOf(statement)) if (kind === 'class') check(item, fullName);
        },
        ...each(['name', 'namedType'], (node) => {
          if (symbolKind(node) !== 'class') return;
          const imported = node.name.includes('\\') ? undefined : document.names.importFor(node);
          if (!imported) check(node, document.names.resolve(node));
          else if (imported.alias !== node.name)
            report({ at: node, id: 'unlikeImport', facts: { alias: imported.alias } });
        }),
      },
    };
  },
});
