import { PHP_CLASSES } from '../../../src/analysis/built-ins/php-classes.js';
import {
  defineRule,
  each,
  type Node,
  type NodeKind,
  type NodeOf,
  quote,
  replace,
  symbolKind,
  Token,
} from '../../../src/rule-api.js';

const bySpelling = (names: string): ReadonlyMap<string, string> =>
  new Map(
    names
      .trim()
      .split(/\s+/)
      .map((name) => [name.toLowerCase(), name]),
  );

const CLASSES = bySpelling(PHP_CLASSES);
const MAGIC_METHODS = bySpelling(`
  __call __callStatic __clone __construct __debugInfo __destruct __get __invoke __isset __serialize __set __set_state
  __sleep __toString __unserialize __unset __wakeup
`);

interface NameFacts {
  readonly wanted: string;
  readonly written: string;
  /** What the name is part of. */
  readonly owner: NodeKind;
  readonly endsStatement: boolean;
}

const writeAs = ({ wanted }: NameFacts): string => `Write this name as PHP does: ${quote(wanted)}.`;

export default defineRule({
  name: 'built-in-name-case',
  description:
    "Requires PHP's own classes, magic constants and magic methods in the letter case of its manual. PHP ignores the case, but a search for the name may not. There is no fix where a program could see the spelling, as with the name of a method.",
  language: 'php',
  messages: { magicConstant: writeAs, magicMethod: writeAs, className: writeAs },
  example: { bad: '<?php\n$row = new stdclass(__dir__);\n', good: '<?php\n$row = new stdClass(__DIR__);\n' },
  create({ document, report }) {
    const { tokens } = document;

    function factsOf({ parent, first, last }: Node, wanted: string): NameFacts {
      const next = tokens.kind(tokens.next(last));
      return {
        wanted,
        written: tokens.text(first, last),
        owner: parent!.kind,
        endsStatement: next === Token.Semicolon || next === Token.CloseTag,
      };
    }

    function check(id: 'magicConstant' | 'className', node: Node, wanted: string): void {
      const { end } = document.span(node);
      if (document.source.text.endsWith(wanted, end)) return;
      report({
        at: node,
        id,
        facts: factsOf(node, wanted),
        fix: () => replace({ start: end - wanted.length, end }, wanted),
      });
    }

    function checkMethod(name: Node): void {
      if (name.kind !== 'identifier' || !name.name.startsWith('__')) return;
      const wanted = MAGIC_METHODS.get(name.name.toLowerCase());
      if (wanted && wanted !== name.name) report({ at: name, id: 'magicMethod', facts: factsOf(name, wanted) });
    }

    function checkClass(node: NodeOf<'name' | 'namedType'>): void {
      const isRooted = node.name[0] === '\\';
      const wanted = CLASSES.get((isRooted ? node.name.slice(1) : node.name).toLowerCase());
      if (!wanted || node.name.endsWith(wanted) || symbolKind(node) !== 'class') return;
      const { names } = document;
      if (isRooted || (names.scopeAt(node.first).namespace === '' && !names.importFor(node)))
        check('className', node, wanted);
    }

    return {
      inStrings: true,
      nodes: {
        magicConstant: (node) => check('magicConstant', node, tokens.text(node.first).toUpperCase()),
        method: ({ name }) => checkMethod(name),
        call: ({ callee }) => 'member' in callee && checkMethod(callee.member),
        ...each(['name', 'namedType'], checkClass),
      },
    };
  },
});
