// `{if}` and `{loop}` print nothing, so white space after one of them often only adds to white space before it.
import { BLOCK } from '../html/elements.js';
import type { TemplateTag } from './nodes.js';

interface OpenBlock {
  readonly kind: 'if' | 'loop';
  /** The index of its first tag. */
  readonly opener: number;
  /** The parts that can be the last one printed before its end tag. */
  readonly exits: number[];
}

/** Stands for output that is not known. */
const UNKNOWN = -1;

/**
 * For each printed part, whether white space at its start changes nothing: every way to it has just printed some, or
 * the part is a block element and nothing is printed before it.
 * @param parts The text before each tag, and last the text after them all.
 */
export function absorbsSpace(tags: readonly TemplateTag[], parts: readonly string[]): boolean[] {
  const followers = followersOf(tags);
  const reachedFrom = (sources: number[]): Set<number> => {
    const reached = new Set<number>();
    for (let source; (source = sources.pop()) !== undefined;) {
      for (const part of followers.get(source) ?? []) {
        if (!reached.has(part) && parts[part] === '') sources.push(part);
        reached.add(part);
      }
    }
    return reached;
  };
  const afterText = reachedFrom([
    UNKNOWN,
    ...[...parts.keys()].filter((index) => /[^ \t\r\n]/.test(parts[index].slice(-1))),
  ]);
  const afterNothing = reachedFrom(parts[0] === '' ? [0] : []);
  return parts.map(
    (part, index) => index > 0 && !afterText.has(index) && (!afterNothing.has(index) || opensBlock(part)),
  );
}

const opensBlock = (part: string): boolean => BLOCK.has(/^[ \t\r\n]*<(\w+)/.exec(part)?.[1].toLowerCase() ?? '');

/** For each part, the parts that can be printed right after it. Part `n` stands before tag `n`. */
function followersOf(tags: readonly TemplateTag[]): Map<number, number[]> {
  const followers = new Map<number, number[]>();
  const link = (sources: readonly number[], part: number): void => {
    for (const source of sources) {
      if (followers.has(source)) followers.get(source)!.push(part);
      else followers.set(source, [part]);
    }
  };
  const hasJumps = tags.some(({ code }) => code.some(({ text }) => /^(?:break|continue)$/i.test(text)));
  const open: OpenBlock[] = [];
  tags.forEach(({ kind }, index) => {
    const block = open.at(-1);
    if (kind === 'if' || kind === 'loop') {
      open.push({ kind, opener: index, exits: [index] });
      link([index], index + 1);
    } else if (block?.kind === 'if' && (kind === 'else' || kind === 'elseif')) {
      // With an `{else}`, one of the branches always runs.
      if (kind === 'else' && block.exits[0] === block.opener) block.exits.shift();
      block.exits.push(index);
      link([block.opener], index + 1);
    } else if (block && kind === `/${block.kind}`) {
      open.pop();
      const ends = kind === '/loop' && hasJumps ? [index, UNKNOWN] : [index];
      link([...block.exits, ...ends], index + 1);
      if (kind === '/loop') link(ends, block.opener + 1);
    } else link([UNKNOWN], index + 1);
  });
  // Code may close the block, and repeat it.
  for (const { opener } of open) link([UNKNOWN], opener + 1);
  return followers;
}
