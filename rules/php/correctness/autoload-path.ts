import { defineRule, type NodeOf, option, quote, quoteWhole, type TokenIndex } from '../../../src/rule-api.js';
import { type AutoloadMap, composerFilesAbove, packagesAround, pathFor } from '../../../src/analysis/composer.js';
import { isValidClassName } from '../../../src/analysis/names/free-names.js';
import { stemOf } from '../../../src/analysis/paths.js';

interface WrongPrefix {
  readonly name: string;
  readonly folder: string;
  readonly prefix: string;
  /** The name that follows from the file's path. */
  readonly expectedName: string;
}

const cannotLoad = (name: string): string => `Composer cannot load ${quote(name)} from this file`;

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
    'Requires each class to be in the file where the `psr-4` or `psr-0` map of its composer.json looks for it. Composer cannot load a class from any other file. Files outside all maps, or under `classmap` or `files`, are left alone, as are those of a composer.json that is not valid JSON.',
  language: 'php',
  options: {
    everyClass: option.boolean(
      true,
      'Also reports the other classes of a file that has one in the right place, except the helpers in a test file.',
    ),
    vendor: option.boolean(true, "Requires a vendor's name even where an empty prefix loads a class without one."),
  },
  messages: {
    wrongPath: ({ name, expectedPath }: { name: string; expectedPath: string }) =>
      `${cannotLoad(name)}: it looks in ${quoteWhole(expectedPath)}. Move the file, or change the name or namespace.`,
    wrongPrefix: ({ name, folder, prefix, expectedName }: WrongPrefix) => {
      const ending = isValidClassName(expectedName)
        ? `, as in ${quoteWhole(expectedName)}`
        : ', and the path must spell the rest of it';
      return `${cannotLoad(name)}: in ${quoteWhole(folder || './')} the full name must start with ${quoteWhole(prefix)}${ending}.`;
    },
    noVendor: ({ name }: { name: string }) => `Declare ${quote(name)} in a namespace that names its vendor.`,
  },
  sameFaultAs: {
    wrongPath: ['one-class-per-file'],
    wrongPrefix: ['namespace-required'],
    noVendor: ['namespace-required'],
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

    const reportMisplaced = (at: NodeOf<'identifier'>, keyword: TokenIndex, name: string): void => {
      const [home] = own
        .filter(({ prefix }) => name.startsWith(prefix))
        .sort((a, b) => b.prefix.length - a.prefix.length);
      if (home)
        return report({
          at,
          sameFaultAt: keyword,
          id: 'wrongPath',
          facts: { name, expectedPath: pathFor(home, name) },
        });
      const [map] = own.toSorted((a, b) => b.folder.length - a.folder.length);
      const facts = { name, folder: map.folder, prefix: map.prefix, expectedName: nameFor(map, path) };
      report({ at, sameFaultAt: keyword, id: 'wrongPrefix', facts });
    };

    const classes: { at: NodeOf<'identifier'>; keyword: TokenIndex; name: string; map: AutoloadMap | undefined }[] = [];
    return {
      nodes: {
        class({ name: at, keyword }) {
          if (!at) return;
          const { namespace } = document.names.scopeAt(at.first);
          const name = namespace === '' ? at.name : `${namespace}\\${at.name}`;
          classes.push({ at, keyword, name, map: mapFor(name) });
        },
      },
      file() {
        const placed = classes.filter(({ map }) => map);
        const main = placed[0] ?? classes.find(({ at }) => at.name === stemOf(path)) ?? classes[0];
        // A test loads its helpers with its own file.
        const isTest = TEST_PATH.test(path) || own.every(({ isDev }) => isDev);
        const checked = options.everyClass && !isTest ? classes : classes.filter((each) => each === main);
        for (const { at, keyword, name, map } of checked) {
          if (!map) reportMisplaced(at, keyword, name);
          else if (options.vendor && !(map.standard === 'psr-4' ? /\\/ : /[\\_]/).test(name)) {
            report({ at, sameFaultAt: keyword, id: 'noVendor', facts: { name } });
          }
        }
      },
    };
  },
});
