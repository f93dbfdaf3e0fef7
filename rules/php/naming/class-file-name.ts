import { defineRule, type NodeOf, option, quoteWhole } from '../../../src/rule-api.js';
import { fileNameOf, foldersOf, stemOf } from '../../../src/analysis/paths.js';
import { spellIn } from '../../../src/analysis/names/styles.js';
import { describe, type NamedSymbol, onSymbols, placeOf } from '../../../src/analysis/names/symbols.js';
import { isValidClassName } from '../../../src/analysis/names/free-names.js';

const SNIFF = 'Squiz.Classes.ClassFileName';

/** Hyphens are needed at the humps, and free around acronyms and digits, where people disagree. */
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

export default defineRule({
  name: 'class-file-name',
  description: 'Names a file after its class. For namespaces and composer.json, see the rules about autoloading.',
  language: 'php',
  options: {
    spelling: option.choice(
      ['same', 'kebab-case', 'folders'],
      'same',
      'How the path spells the class: as it is, in lower case with hyphens, or with a folder for each underscore.',
    ),
    prefix: option.string('', "What stands before the class in the file's name."),
    roots: option.map(
      {},
      'For `folders`: the folders where names start, each with the prefix of the classes under it.',
    ),
    everyClass: option.boolean(false, 'Also reports the other classes of a file, not only its main one.'),
  },
  example: {
    path: 'src/Box.php',
    goodPath: 'src/Parcel.php',
    bad: '<?php\nclass Parcel {}\n',
    good: '<?php\nclass Parcel {}\n',
  },
  phpcs: { [SNIFF]: { options: { spelling: 'same', prefix: '', everyClass: true } } },
  create({ document, path, options: { spelling, prefix, roots, everyClass }, report }) {
    const stem = stemOf(path);
    const extension = fileNameOf(path).slice(stem.length);

    const adviceOnFolders = (symbol: NamedSymbol): string | undefined => {
      if (stem.includes('_') && symbol.name.endsWith(stem)) {
        return `Join the words of the ${describe(symbol)} and of its file: an underscore stands for a folder.`;
      }
      const wanted = nameUnderRoot(path, roots);
      if (wanted === symbol.name) return undefined;
      if (wanted && isValidClassName(wanted))
        return `By its path, the ${describe(symbol)} must be named ${quoteWhole(wanted)}: rename it or move the file.`;
      const ending = symbol.name.replaceAll('_', '/') + extension;
      if (wanted)
        return `No class can be named after this path: move the ${describe(symbol)} to one that ends in ${quoteWhole(ending)}.`;
      if (`/${path}`.endsWith(`/${ending}`)) return undefined;
      return `Keep the ${describe(symbol)} in a path that ends in ${quoteWhole(ending)}${isValidClassName(stem) ? ', or rename it' : ''}.`;
    };
    const advice = (symbol: NamedSymbol): string | undefined => {
      const { name, token } = symbol;
      if (spelling === 'folders' && document.names.scopeAt(token).namespace === '') return adviceOnFolders(symbol);
      const isKebab = spelling === 'kebab-case';
      const rest = stem.startsWith(prefix) ? stem.slice(prefix.length) : '';
      if (isKebab ? fitsHyphenated(rest, name) : rest === name) return undefined;
      const wanted = prefix + (isKebab ? spellIn('kebab-case', name) : name) + extension;
      const canRename = isValidClassName(isKebab ? spellIn('PascalCase', rest) : rest) && !rest.includes('.');
      const otherWay = canRename ? `, or rename the ${(symbol.node as NodeOf<'class'>).classKind}` : '';
      return `Name the file of the ${describe(symbol)} ${quoteWhole(wanted)}${otherWay}.`;
    };

    const classes: NamedSymbol[] = [];
    return {
      ...onSymbols(document, ['classes'], (symbol) => classes.push(symbol)),
      file() {
        const misplaced = classes.filter(advice);
        if (!everyClass && misplaced.length < classes.length) return;
        for (const symbol of everyClass ? misplaced : misplaced.slice(0, 1)) {
          const phpcs = symbol.name === stem ? undefined : `${SNIFF}.NoMatch`;
          report({ at: placeOf(document, symbol), message: advice(symbol)!, phpcs });
        }
      },
    };
  },
});
