import { shared, type TemplateDocument, type TemplateTag } from '../../rule-api.js';

export interface BlockFault {
  readonly tag: TemplateTag;
  readonly problem: 'notOpened' | 'notClosed' | 'branchOutsideIf' | 'branchAfterElse';
  /** The end tag of an outer block, which comes before that of the tag. */
  readonly cutBy?: TemplateTag;
}

export interface Blocks {
  readonly faults: readonly BlockFault[];
  /** For each tag of logic: how many blocks are open around it, and after it. */
  readonly levels: ReadonlyMap<TemplateTag, { readonly own: number; readonly after: number }>;
}

interface OpenBlock {
  readonly tag: TemplateTag;
  hasElse: boolean;
}

export const isLogic = ({ kind }: TemplateTag): boolean => /^(?:\/?if|\/?loop|else(?:if)?)$/.test(kind);

/** Pairs each `{if}` and `{loop}` with its end. */
export const blocksOf = shared(({ tags }: TemplateDocument): Blocks => {
  const faults: BlockFault[] = [];
  const levels = new Map<TemplateTag, { own: number; after: number }>();
  const open: OpenBlock[] = [];
  const counts = { if: 0, loop: 0 };

  function close(tag: TemplateTag, kind: 'if' | 'loop'): void {
    if (counts[kind] === 0) return void faults.push({ tag, problem: 'notOpened' });
    for (let inner; (inner = open.pop()!.tag);) {
      counts[inner.kind as typeof kind]--;
      if (inner.kind === kind) return;
      faults.push({ tag: inner, problem: 'notClosed', cutBy: tag });
    }
  }

  function branch(tag: TemplateTag): void {
    const block = open.at(-1);
    if (block?.tag.kind !== 'if') faults.push({ tag, problem: 'branchOutsideIf' });
    else if (block.hasElse) faults.push({ tag, problem: 'branchAfterElse' });
    else block.hasElse = tag.kind === 'else';
  }

  for (const tag of tags.items.filter(isLogic)) {
    const { kind } = tag;
    if (kind === 'if' || kind === 'loop') {
      open.push({ tag, hasElse: false });
      counts[kind]++;
    } else if (kind.startsWith('/')) close(tag, kind === '/if' ? 'if' : 'loop');
    else branch(tag);
    levels.set(tag, { own: kind.startsWith('/') ? open.length : open.length - 1, after: open.length });
  }
  for (const { tag } of open) faults.push({ tag, problem: 'notClosed' });
  return { faults, levels };
});
