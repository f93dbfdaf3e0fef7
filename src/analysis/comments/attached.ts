// The docblocks that have nothing but attributes and modifiers between them and their declaration.
import {
  each,
  isComment,
  option,
  type OptionValues,
  type PhpFile,
  type PhpVisitor,
  type Span,
  Token,
  type TokenIndex,
  type Tokens,
  statedVisibility,
} from '../../rule-api.js';
import { opensLikeDocblock } from './docblock-parts.js';
import { type Docblock, docblockAt } from './docblock.js';
import type { Callable, Documentable } from './documented.js';

/** The nearest comment before the keyword, or -1. A `//` comment on the last line of a function's docblock is passed over. */
export function commentBefore({ tokens }: PhpFile, node: Documentable): TokenIndex {
  const limit = tokens.previous(node.first);
  for (let token = node.keyword - 1; token > limit; token--) {
    if (isComment(tokens.kind(token))) {
      const before = tokens.previousVisible(token);
      const trailsDocblock =
        'parameters' in node &&
        tokens.kind(token) === Token.LineComment &&
        opensLikeDocblock(tokens, before) &&
        !tokens.startsLine(token);
      return trailsDocblock ? before : token;
    }
    if (tokens.kind(token) === Token.CloseBracket) token = tokens.partner(token);
  }
  return -1;
}

export function attachedDocblock(php: PhpFile, node: Documentable): Docblock | undefined {
  const token = commentBefore(php, node);
  return opensLikeDocblock(php.tokens, token) ? docblockAt(php, token) : undefined;
}

const VISIBILITIES = ['private', 'protected', 'public'] as const;

export const minimumVisibility = option.choice(VISIBILITIES, 'private', 'Less visible methods are left alone.');

export function isVisibleEnough(php: PhpFile, node: Documentable, least: (typeof VISIBILITIES)[number]): boolean {
  if (least === 'private' || node.kind !== 'method') return true;
  return VISIBILITIES.indexOf(statedVisibility(php.tokens, node) ?? 'public') >= VISIBILITIES.indexOf(least);
}

/** Which functions a rule looks at. */
export const CALLABLE_OPTIONS = {
  minimumVisibility,
  skipInherited: option.boolean(true, 'Leaves alone a docblock that starts with the line `{@inheritDoc}`.'),
};

export type CallableOptions = OptionValues<typeof CALLABLE_OPTIONS>;

export function startsWithInheritDoc({ inherits, lines }: Docblock): boolean {
  return inherits && lines.find(({ text }) => text !== '')?.text.toLowerCase() === '{@inheritdoc}';
}

export function onAttachedCallables(
  php: PhpFile,
  options: CallableOptions,
  tell: (node: Callable, docblock: Docblock) => void,
): PhpVisitor {
  return {
    nodes: each(['function', 'method'], (node) => {
      const docblock = isVisibleEnough(php, node, options.minimumVisibility) && attachedDocblock(php, node);
      if (docblock && !(options.skipInherited && startsWithInheritDoc(docblock))) tell(node, docblock);
    }),
  };
}

/** The two characters that end a docblock, where a finding about what it lacks stands. */
export const closerOf = (tokens: Tokens, docblock: TokenIndex): Span => ({
  start: tokens.end(docblock) - 2,
  end: tokens.end(docblock),
});
