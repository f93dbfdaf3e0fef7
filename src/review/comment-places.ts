import type { LanguageName } from '../lint/rule-set.js';
import type { HtmlDocument } from '../markup/html/html-document.js';
import type { HtmlNode } from '../markup/html/nodes.js';
import type { TemplateDocument } from '../markup/template/template-document.js';
import type { XmlNode } from '../markup/xml/nodes.js';
import type { XmlDocument } from '../markup/xml/xml-document.js';
import type { PhpFile } from '../php/php-file.js';
import { isComment, Token } from '../php/token-kinds.js';
import type { Document } from '../text/language.js';
import type { Span } from '../text/source.js';

/** What goes before and after the text of a comment. */
export type CommentSyntax = readonly [open: string, close: string];

/** Where a file can take a comment without a change of meaning. Undefined in a string, a tag and the like. */
export interface CommentPlaces {
  /** On a new line above a line. */
  above(line: number): CommentSyntax | undefined;
  atEnd(line: number): CommentSyntax | undefined;
}

export const PHP_BLOCK: CommentSyntax = ['/* ', ' */'];
export const MARKUP: CommentSyntax = ['<!-- ', ' -->'];
export const SQL: CommentSyntax = ['-- ', ''];
const PHP_LINE: CommentSyntax = ['// ', ''];
const PHP_DOCBLOCK_LINE: CommentSyntax = ['* ', ''];
// PHP drops the line break after a closing tag, so this adds nothing to the output.
const PHP_IN_OUTPUT: CommentSyntax = ['<?php // ', ' ?>'];

export function commentPlaces(language: LanguageName, document: Document): CommentPlaces {
  switch (language) {
    case 'php':
      return phpPlaces(document as PhpFile);
    case 'html':
    case 'xml':
      return markupPlaces(document as HtmlDocument | XmlDocument);
    case 'template':
      return markupPlaces((document as TemplateDocument).html);
    case 'sql':
      return sqlPlaces(document);
    case 'text':
      return { above: () => undefined, atEnd: () => undefined };
  }
}

function phpPlaces({ source, tokens }: PhpFile): CommentPlaces {
  const isGap = (token: number): boolean =>
    (tokens.kind(token) === Token.Whitespace || tokens.kind(token) === Token.OpenTag) && !tokens.isInString(token);
  const standsAlone = ({ start, end }: Span): boolean =>
    source.indentEnd(source.lineAt(start)) === start && source.lineEnd(source.lineAt(end)) === end;
  return {
    above(line) {
      if (line === 1) return source.text.startsWith('#!') ? undefined : PHP_IN_OUTPUT;
      const token = tokens.at(source.lineStart(line) - 1);
      const kind = tokens.kind(token);
      if (isGap(token)) return PHP_LINE;
      if (kind === Token.InlineHtml || kind === Token.CloseTag) return PHP_IN_OUTPUT;
      // A directive reaches the next line only from a comment that shares no line with code.
      return isComment(kind) && standsAlone(tokens.span(token)) ? PHP_DOCBLOCK_LINE : undefined;
    },
    atEnd(line) {
      const end = source.lineEnd(line);
      if (end === 0 || end === source.text.length) return undefined;
      return isGap(tokens.at(end)) && tokens.kind(tokens.at(end - 1)) !== Token.LineComment ? PHP_LINE : undefined;
    },
  };
}

function markupPlaces({ source, nodes }: HtmlDocument | XmlDocument): CommentPlaces {
  const isClosed = new Uint8Array(source.text.length + 1);
  let reached = 0;
  for (const { start, end } of nodes.flatMap<Span>(closedParts).sort((a, b) => a.start - b.start)) {
    isClosed.fill(1, Math.max(start + 1, reached), end);
    reached = Math.max(reached, end);
  }
  // Nothing may stand before a byte order mark or an XML declaration.
  if (source.bomLength > 0 || source.text.startsWith('<?xml')) isClosed[0] = 1;
  const at = (offset: number): CommentSyntax | undefined => (isClosed[offset] ? undefined : MARKUP);
  return { above: (line) => at(source.lineStart(line)), atEnd: (line) => at(source.lineEnd(line)) };
}

/** The parts of a node in which a comment is none, or would add a line to a listing. */
function closedParts(node: HtmlNode | XmlNode): Span[] {
  if (node.kind === 'text') return [];
  if (node.kind !== 'element' || ('content' in node ? node.content !== 'flowing' : node.isVerbatim)) return [node];
  return node.endTag ? [node.startTag, node.endTag] : [node.startTag];
}

function sqlPlaces(document: Document): CommentPlaces {
  const { source } = document;
  const isCode = (offset: number): boolean => offset < 0 || document.regionAt(offset) === 'code';
  return {
    above: (line) => (isCode(source.lineStart(line) - 1) ? SQL : undefined),
    atEnd(line) {
      const end = source.lineEnd(line);
      return isCode(end) && document.regionAt(end - 1) !== 'comment' ? SQL : undefined;
    },
  };
}
