import type { Edit } from './edits.js';
import type { Source, Span } from './source.js';

/**
 * What a character belongs to. White space is layout in `code` and at the line ends of a `comment`; it is data in a
 * `literal` (a string, `pre`, CDATA) and in the `output` that a PHP file prints around its code.
 */
export type Region = 'code' | 'comment' | 'literal' | 'output';

/** What a parsed file offers in every language, so that rules about plain text are written once. */
export interface Document {
  readonly source: Source;
  regionAt(offset: number): Region;
  /** The comments in order, with their delimiters. */
  comments(): readonly Span[];
  /** The spans of the region `output`, in order, where the language has any. */
  output?(): readonly Span[];
  /** Lets the rules of a language report at its own nodes and tokens, besides spans. */
  locate?(place: unknown): Span;
}

/** What the fixes of a rule may change besides layout, because that is the rule's purpose. */
export type AllowedChange = 'comments' | 'markup' | 'file-edges';

export interface ParseOptions {
  readonly path: string;
  /** The file as its own language reads it, where this language is to read only its `output`. */
  readonly host?: Document;
  /** The project's oldest PHP, as major * 100 + minor. */
  readonly phpVersion?: number;
}

/** The file is not valid in its language. */
export class SyntaxFault extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

/** The file may be valid, but is beyond what can be read. */
export class LimitFault extends Error {}

/** All that the engine needs to know of a file language. */
export interface Language<Parsed extends Document = Document, Visitor = unknown> {
  /** @throws SyntaxFault, LimitFault */
  parse(source: Source, options: ParseOptions): Parsed;
  /** One walk for all rules. */
  walk(document: Parsed, visitors: readonly Visitor[]): void;
  /** The proof of a fix: do the two mean the same, apart from the allowed changes? */
  sameMeaning(before: Parsed, after: Parsed, allowed: ReadonlySet<AllowedChange>): boolean;
  /** A proof without a second parse, for edits that plainly change layout only. False means "not sure". */
  isLayoutOnly?(document: Parsed, edits: readonly Edit[]): boolean;
}
