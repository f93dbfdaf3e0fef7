import type { Node, NodeKind, NodeOf } from './nodes.js';
import type { PhpFile } from './php-file.js';
import { Token } from './token-kinds.js';
import type { TokenIndex, Tokens } from './tokens.js';
import type { NodeList } from './traversal.js';

export type NodeListeners = { readonly [Kind in NodeKind]?: (node: NodeOf<Kind>) => void };

/** What a PHP rule listens to. Nodes come first, parents before their children; then tokens; then `file`. */
export interface PhpVisitor {
  /** Of a list, all that listen to a kind are called, in order. */
  readonly nodes?: NodeListeners | readonly NodeListeners[];
  readonly tokens?: { readonly [Kind in Token]?: (token: TokenIndex) => void };
  readonly file?: () => void;
  /** Also hears of the code inside interpolated strings, where layout rules have no say. */
  readonly inStrings?: boolean;
}

/** One listener for several kinds: `nodes: { ...each(['while', 'for'], checkLoop) }`. */
export function each<Kind extends NodeKind>(
  kinds: readonly Kind[],
  listener: (node: NodeOf<Kind>) => void,
): Record<Kind, typeof listener>;
export function each(kinds: readonly Token[], listener: (token: TokenIndex) => void): PhpVisitor['tokens'];
export function each(kinds: readonly (NodeKind | Token)[], listener: (subject: never) => void): object {
  const listeners: Record<string, typeof listener> = {};
  for (const kind of kinds) listeners[kind] = listener;
  return listeners;
}

type Listener<Subject> = (subject: Subject) => void;

class ListenerTable {
  readonly nodes = new Map<string, Listener<Node>[]>();
  readonly tokens = new Array<Listener<TokenIndex>[] | undefined>(Token.YieldFrom + 1).fill(undefined);

  constructor(visitors: readonly PhpVisitor[]) {
    for (const { nodes, tokens } of visitors) {
      if (Array.isArray(nodes)) for (const some of nodes) this.addNodes(some);
      else if (nodes) this.addNodes(nodes as NodeListeners);
      for (const key in tokens) {
        const kind: Token = Number(key);
        (this.tokens[kind] ??= []).push(tokens[kind]!);
      }
    }
  }

  private addNodes(listeners: NodeListeners): void {
    for (const kind in listeners) {
      const listener = listeners[kind as NodeKind] as Listener<Node>;
      if (!this.nodes.get(kind)?.push(listener)) this.nodes.set(kind, [listener]);
    }
  }
}

function tell<Subject>(listeners: Listener<Subject>[] | undefined, subject: Subject): void {
  if (listeners) for (let index = 0; index < listeners.length; index++) listeners[index](subject);
}

export function walkPhp({ tokens, all }: PhpFile, visitors: readonly PhpVisitor[]): void {
  const everyone = new ListenerTable(visitors);
  const inStrings = new ListenerTable(visitors.filter((visitor) => visitor.inStrings));
  walkNodes(all, tokens, everyone, inStrings);
  walkTokens(tokens, everyone, inStrings);
  for (const visitor of visitors) visitor.file?.();
}

function walkNodes(
  { nodes, kinds }: NodeList,
  tokens: Tokens,
  everyone: ListenerTable,
  inStrings: ListenerTable,
): void {
  for (let index = 0; index < nodes.length; index++) {
    const listeners = everyone.nodes.get(kinds[index]);
    if (listeners)
      tell(tokens.isInString(nodes[index].first) ? inStrings.nodes.get(kinds[index]) : listeners, nodes[index]);
  }
}

function walkTokens(tokens: Tokens, everyone: ListenerTable, inStrings: ListenerTable): void {
  for (let token = 0; token < tokens.count; token++) {
    const listeners = everyone.tokens[tokens.kind(token)];
    if (listeners) tell(tokens.isInString(token) ? inStrings.tokens[tokens.kind(token)] : listeners, token);
  }
}
