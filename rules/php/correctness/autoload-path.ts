import { defineRule, type NodeOf, option, quote, quoteWhole } from '../../../src/rule-api.js';
import { type AutoloadMap, composerFilesAbove, packagesAround, pathFor } from '../../../src/analysis/composer.js';
import { isValidClassName } from '../../../src/analysis/names/free-names.js';
import { stemOf } from '../../../src/analysis/paths.js';

/** `maps` are those whose folder holds the file. */
function adviceFor(name: string, path: string, maps: readonly AutoloadMap[]): string {
  const map = maps.toSorted((a, b) => b.folder.length - a.folder.length)[0];
  const problem = `Composer cannot load ${quote(name)} from this file`;
  const home = maps
    .filter(({ prefix }) => name.startsWith(prefix))
    .sort((a, b) => b.prefix.length - a.prefix.length)[0];
  if (home)
    return `${problem}: it looks in ${quoteWhole(pathFor(home, name))}. Move the file, or change the name or namespace.`;
  const wanted = nameFor(map, path);
  const ending = isValidClassName(wanted)
    ? `, as in ${quoteWhole(wanted)}`
    : ', and the path must spell the rest of it';
  return `${problem}: in ${quoteWhole(map.folder || './')} the full name must start with ${quoteWhole(map.prefix)}${ending}.`;
}

function nameFor({ standard, prefix, folder }: AutoloadMap, path: string): string {
  const parts = path
    .slice(folder.length)
    .replace(/\.[^/]*$/, '')
    .split('/');
  if (standard === 'psr-4') return prefix + parts.join('\\');
  const name = parts.join(prefix.includes('_') ? '_' : '\\');
  return name.startsWith(prefix) ? name : prefix + parts.at(-1);
}

const TEST_PATH = /(?:^|\/)[Tt]ests\/|Test\.php$/;

export default defineRule({
  name: 'autoload-path',
  description:
    'Keeps each class where the `psr-4` or `psr-0` map of its composer.json looks for it. Files outside all maps, or under `classmap` or `files`, are left alone, as are those of a composer.json that is not valid JSON.',
  language: 'php',
  options: {
    everyClass: option.boolean(
      true,
      'Also reports the other classes of a file that has one in the right place, except the helpers in a test file.',
    ),
    vendor: option.boolean(true, "Asks for a vendor's name even where an empty prefix loads a class without one."),
  },
  example: {
    path: 'src/Till.php',
    goodPath: 'src/Pay/Till.php',
    files: { 'composer.json': '{"autoload": {"psr-4": {"Shop\\\\": "src/"}}}' },
    bad: '<?php\nnamespace Shop\\Pay;\n\nclass Till {}\n',
    good: '<?php\nnamespace Shop\\Pay;\n\nclass Till {}\n',
  },
  needs: { files: composerFilesAbove },
  create({ document, path, repository, options, report }) {
    const packages = packagesAround(repository, path);
    const isExempt = packages.some(({ exempt }) => exempt.some((pattern) => pattern.test(`${path}/`)));
    const own = packages[0]?.maps.filter(({ folder }) => path.startsWith(folder)) ?? [];
    if (isExempt || own.length === 0) return {};
    // In a repository of several packages, the one at the root may map their folders too.
    const mapFor = (name: string): AutoloadMap | undefined =>
      packages.flatMap(({ maps }) => maps).find((map) => name.startsWith(map.prefix) && pathFor(map, name) === path);

    const classes: { at: NodeOf<'identifier'>; name: string; map: AutoloadMap | undefined }[] = [];
    return {
      nodes: {
        class({ name: at }) {
          if (!at) return;
          const { namespace } = document.names.scopeAt(at.first);
          const name = namespace === '' ? at.name : `${namespace}\\${at.name}`;
          classes.push({ at, name, map: mapFor(name) });
        },
      },
      file() {
        const placed = classes.filter(({ map }) => map);
        const main = placed[0] ?? classes.find(({ at }) => at.name === stemOf(path)) ?? classes[0];
        // A test loads its helpers with its own file.
        const isTest = TEST_PATH.test(path) || own.every(({ isDev }) => isDev);
        const judged = options.everyClass && !isTest ? classes : classes.filter((each) => each === main);
        for (const { at, name, map } of judged) {
          if (!map) report({ at, message: adviceFor(name, path, own) });
          else if (options.vendor && !(map.standard === 'psr-4' ? /\\/ : /[\\_]/).test(name)) {
            report({ at, message: `Declare ${quote(name)} in a namespace that names its vendor.` });
          }
        }
      },
    };
  },
});
