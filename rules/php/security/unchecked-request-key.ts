import { ancestor, defineRule, type Node, option, type PhpFile, quote } from '../../../src/rule-api.js';
import { isTruthTested } from '../../../src/analysis/comparisons.js';
import { argumentOf, calledFunction } from '../../../src/analysis/calls.js';
import { identityOf, isRequestArray, keyText } from '../../../src/analysis/variables/request-data.js';
import { withAccessors } from '../../../src/analysis/variables/variable-flow.js';
import { scopesOf } from '../../../src/analysis/variables/scopes.js';

/** The keys of `$_SERVER` that depend on what the client sends. Every HTTP/1.1 request has a host. */
const OPTIONAL_SERVER_KEY = /^(?:HTTP_(?!HOST$)|PHP_AUTH_|HTTPS$|PATH_INFO$)/;

const ANY_KEY = '\0';

function mayBeMissing(php: PhpFile, array: Node, key: Node): boolean {
  if (array.kind === 'variable' && array.name === '_SERVER') return OPTIONAL_SERVER_KEY.test(keyText(php, key));
  return isRequestArray(array);
}

function isTestedOrSet(node: Node): boolean {
  const parent = node.parent!;
  if (parent.kind === 'binary' || parent.kind === 'assign')
    return parent.left === node && ['??', '??=', '='].includes(parent.operator);
  return parent.kind === 'isset' || parent.kind === 'empty' || parent.kind === 'unset';
}

/** The array that a variable was last set to before it is read, or else the expression itself. */
function listBehind(php: PhpFile, list: Node): Node {
  if (list.kind !== 'variable') return list;
  const uses = scopesOf(php).flatMap(({ variables }) => {
    const all = variables.get(list.name ?? '')?.uses ?? [];
    return all.some(({ node }) => node === list) ? all : [];
  });
  const set = uses.findLast(({ token, access }) => token < list.first && access !== 'read')?.node.parent;
  return set?.kind === 'assign' && set.operator === '=' && set.left.kind === 'variable' ? set.right : list;
}

/** The keys that a variable of a `foreach` around it runs through; `ANY_KEY` where the list is not spelled out. */
function keysInLoop(php: PhpFile, key: Node): string[] {
  if (key.kind !== 'variable') return [];
  const isKey = (node: Node | null): boolean => node?.kind === 'variable' && node.name === key.name;
  let loop = ancestor(key, 'foreach');
  while (loop && !isKey(loop.key) && !isKey(loop.value)) loop = ancestor(loop, 'foreach');
  if (!loop || isRequestArray(loop.source)) return [];
  const list = listBehind(php, loop.source);
  if (list.kind !== 'array') return [ANY_KEY];
  const part = isKey(loop.key) ? 'key' : 'value';
  return list.items.flatMap((item) => (item?.[part] ? keyText(php, item[part]) : []));
}

export default defineRule({
  name: 'unchecked-request-key',
  description:
    'Requires a test before code reads a key of `$_GET`, `$_POST`, `$_REQUEST`, `$_COOKIE` or `$_FILES`, or a header in `$_SERVER`. A request may leave the key out, and PHP then raises a warning. Setting the key counts as a test, and a loop that tests a list of keys counts for each of them.',
  language: 'php',
  options: {
    where: option.choice(['anywhere', 'conditions'], 'anywhere', 'Every read, or only a key that is a bare condition.'),
  },
  messages: {
    untested: ({ element }: { element: string }) =>
      `Test ${quote(element)} with \`isset()\` or \`empty()\`: a request may not send it.`,
  },
  example: {
    bad: "<?php\n$page = $_GET['page'];\n",
    good: "<?php\n$page = isset($_GET['page']) ? $_GET['page'] : 1;\n",
  },
  create({ document, options, report }) {
    /** From which token on each key is known to be there. */
    const known = new Map<string, number>();
    const entryOf = (array: Node, key: string): string => `${identityOf(document, array)}\0${key}`;
    const noteLoop = (array: Node, key: Node): void => {
      for (const each of keysInLoop(document, key)) known.set(entryOf(array, each), 0);
    };
    const noteKey = (array: Node | undefined, key: Node | null | undefined): void => {
      if (!array || !key || !mayBeMissing(document, array, key)) return;
      known.set(entryOf(array, keyText(document, key)), 0);
      noteLoop(array, key);
    };
    return {
      inStrings: true,
      nodes: {
        foreach: ({ source, key }) => noteKey(source, key),
        call(node) {
          if (/^(?:array_)?key_exists$/.test(calledFunction(document, node)))
            noteKey(argumentOf(node, 1), argumentOf(node, 0));
        },
        offset(node) {
          if (!node.index || !mayBeMissing(document, node.target, node.index)) return;
          const [identity, whole] = [identityOf(document, node), withAccessors(node)];
          if (isTestedOrSet(whole) && whole.parent!.kind !== 'unset') noteLoop(node.target, node.index);
          if ((known.get(identity) ?? Infinity) < node.first || known.has(entryOf(node.target, ANY_KEY))) return;
          if (isTestedOrSet(whole))
            return void known.set(identity, whole.parent!.kind === 'assign' ? whole.parent!.last : 0);
          if (options.where === 'conditions' && !isTruthTested(whole)) return;
          report({ at: node, id: 'untested', facts: { element: document.text(node) } });
        },
      },
    };
  },
});
