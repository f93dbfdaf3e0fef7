import type { Node } from '../../nodes.js';
import type { Equivalence } from '../equivalence.js';

/** Every PHP since 5.3 has these, so no autoloader ever sees their names. */
const ALWAYS_LOADED: ReadonlySet<string> = new Set(
  `arrayaccess arrayiterator arrayobject badfunctioncallexception badmethodcallexception closure countable dateinterval
  dateperiod datetime datetimezone directoryiterator domainexception errorexception exception filesystemiterator
  invalidargumentexception iterator iteratoraggregate lengthexception logicexception outofboundsexception
  outofrangeexception overflowexception rangeexception recursivedirectoryiterator recursiveiteratoriterator
  reflectionclass reflectionexception reflectionfunction reflectionmethod reflectionobject reflectionproperty
  runtimeexception serializable splfileinfo splfileobject splobjectstorage stdclass traversable underflowexception
  unexpectedvalueexception`.split(/\s+/),
);

/** Elsewhere the spelling shows: in `::class`, and to Reflection in types, attributes and default values. */
function onlyFindsClass(name: Node): boolean {
  const parent = name.parent!;
  if (parent.kind === 'staticFetch') return parent.parent!.kind === 'call';
  if (parent.kind !== 'new') return parent.kind === 'catch' || parent.kind === 'binary' || parent.kind === 'class';
  let owner: Node | null = parent;
  while (owner && owner.kind !== 'parameter' && owner.kind !== 'attribute') owner = owner.parent;
  return !owner;
}

export const builtInClassCase: Equivalence = {
  nodes: {
    name(node, parts, { php }) {
      if (!onlyFindsClass(node)) return parts;
      const name = php.names.resolve(node).toLowerCase();
      return ALWAYS_LOADED.has(name) ? [node.kind, `\\${name}`] : parts;
    },
  },
};

/** `0XfF` is `0xFF`, and `1E3` is `1e3`. In `"$a[0xff]"` the key is a string. */
export const numberCase: Equivalence = {
  nodes: {
    number: ({ first }, parts, { php }) =>
      php.tokens.isInString(first)
        ? parts
        : parts.map((part) => (typeof part === 'string' ? part.toLowerCase() : part)),
  },
};

/** `0o17` is `017`. */
export const octalPrefix: Equivalence = {
  nodes: {
    number: ({ first }, parts, { php }) =>
      php.tokens.isInString(first)
        ? parts
        : parts.map((part) => (typeof part === 'string' ? part.replace(/^0[o_](?=[0-7_]+$)/, '0') : part)),
  },
};
