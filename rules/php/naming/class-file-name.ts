import { defineRule, type Fault, option, quoteWhole } from '../../../src/rule-api.js';
import { fileNameOf, foldersOf, stemOf } from '../../../src/analysis/paths.js';
import { spellIn } from '../../../src/analysis/names/styles.js';
import {
  describe,
  factsOf,
  type NamedSymbol,
  onSymbols,
  placeOf,
  type SymbolFacts,
} from '../../../src/analysis/names/symbols.js';
import { isValidClassName } from '../../../src/analysis/names/free-names.js';

/** Hyphens are needed between camelCase words, and optional around acronyms and digits, where people disagree. */
function fitsHyphenated(stem: string, name: string): boolean {
  const words = name.split(/_|(?<=[a-z])(?=[A-Z])/).map((word) => [...word.toLowerCase()].join('-?'));
  return new RegExp(`^${words.join('-')}$`).test(stem);
}

/** The one name that the path allows; undefined if it lies under none of the roots. */
function nameUnderRoot(path: string, roots: Readonly<Record<string, string>>): string | undefined {
  const folders = foldersOf(path);
  const root = Object.keys(roots).find((folder) => folders.includes(folder));
  return root && roots[root] + [...folders.slice(folders.indexOf(root) + 1), stemOf(path)].join('_');
}

interface ClassFacts extends SymbolFacts {
  /** The file's name without its extension. */
  readonly stem: string;
}

const messages = {
  underscoreInFileName: (facts: ClassFacts) =>
    `Join the words of the ${describe(facts)} and of its file: an underscore stands for a folder.`,
  wrongClassName: (facts: ClassFacts & { wanted: string }) =>
    `By its path, the ${describe(facts)} must be named ${quoteWhole(facts.wanted)}: rename it or move the file.`,
  invalidPath: (facts: ClassFacts & { ending: string }) =>
    `No class can be named after this path: move the ${describe(facts)} to one that ends in ${quoteWhole(facts.ending)}.`,
  wrongPath: (facts: ClassFacts & { ending: string; canRename: boolean }) =>
    `Keep the ${describe(facts)} in a path that ends in ${quoteWhole(facts.ending)}${facts.canRename ? ', or rename it' : ''}.`,
  wrongFileName: (facts: ClassFacts & { wanted: string; canRename: boolean; path: string; isOnlyClass: boolean }) =>
    `Name the file of the ${describe(facts)} ${quoteWhole(facts.wanted)}${facts.canRename ? `, or rename the ${facts.noun}` : ''}.`,
};

type PathFault = Fault<typeof messages>;

export default defineRule({
  name: 'class-file-name',
  description:
    'Requires a file to be named after its class. People and autoloaders can then find a class from its name. Namespaces and composer.json are left to the rules about autoloading.',
  language: 'php',
  options: {
    spelling: option.choice(
      ['same', 'kebab-case', 'folders'],
      'same',
      'How the path spells the class: as it is, in lower case with hyphens, or with a folder for each underscore.',
    ),
    prefix: option.string('', "What comes before the class in the file's name."),
    roots: option.map(
      {},
      'For `folders`: the folders where names start, each with the prefix of the classes under it.',
    ),
    everyClass: option.boolean(false, 'Also reports the other classes of a file, not only its main one.'),
  },
  messages,
  example: {
    path: 'src/Box.php',
    goodPath: 'src/Parcel.php',
    bad: '<?php\nclass Parcel {}\n',
    good: '<?php\nclass Parcel {}\n',
  },
  create({ document, path, options: { spelling, prefix, roots, everyClass }, report }) {
    const stem = stemOf(path);
    const extension = fileNameOf(path).slice(stem.length);

    const classFacts = (symbol: NamedSymbol): ClassFacts => ({ ...factsOf(symbol), stem });

    const folderFault = (symbol: NamedSymbol): PathFault | undefined => {
      if (stem.includes('_') && symbol.name.endsWith(stem))
        return { id: 'underscoreInFileName', facts: classFacts(symbol) };
      const wanted = nameUnderRoot(path, roots);
      if (wanted === symbol.name) return undefined;
      if (wanted && isValidClassName(wanted)) return { id: 'wrongClassName', facts: { ...classFacts(symbol), wanted } };
      const ending = symbol.name.replaceAll('_', '/') + extension;
      if (wanted) return { id: 'invalidPath', facts: { ...classFacts(symbol), ending } };
      if (`/${path}`.endsWith(`/${ending}`)) return undefined;
      return { id: 'wrongPath', facts: { ...classFacts(symbol), ending, canRename: isValidClassName(stem) } };
    };
    const faultOf = (symbol: NamedSymbol): PathFault | undefined => {
      const { name, token } = symbol;
      if (spelling === 'folders' && document.names.scopeAt(token).namespace === '') return folderFault(symbol);
      const isKebab = spelling === 'kebab-case';
      const rest = stem.startsWith(prefix) ? stem.slice(prefix.length) : '';
      if (isKebab ? fitsHyphenated(rest, name) : rest === name) return undefined;
      const wanted = prefix + (isKebab ? spellIn('kebab-case', name) : name) + extension;
      const canRename = isValidClassName(isKebab ? spellIn('PascalCase', rest) : rest) && !rest.includes('.');
      return {
        id: 'wrongFileName',
        facts: {
          ...classFacts(symbol),
          wanted,
          canRename,
          path,
          isOnlyClass: classes.length === 1 && document.names.scopes.length === 1,
        },
      };
    };

    const classes: NamedSymbol[] = [];
    return {
      ...onSymbols(document, ['classes'], (symbol) => classes.push(symbol)),
      file() {
        const misplaced = classes.filter(faultOf);
        if (!everyClass && misplaced.length < classes.length) return;
        for (const symbol of everyClass ? misplaced : misplaced.slice(0, 1))
          report({ ...faultOf(symbol)!, at: placeOf(document, symbol) });
      },
    };
  },
});
