// All that a rule or a preset may import from src/, beside src/analysis.

export { message } from './lint/messages.js';
export type { FactsOf, Fault, Message, Messages } from './lint/messages.js';
export { option } from './lint/options.js';
export type { Option, OptionValues } from './lint/options.js';
export { definePreset } from './lint/preset.js';
export type { RuleChoice, Section } from './lint/preset.js';
export { NEWEST_PHP } from './lint/rule-set.js';
export { defineRule } from './lint/rule.js';
export { shared } from './text/shared.js';
export type { Context, FileKeys, ReportDetails, Repository } from './lint/rule.js';

export { type Edit, insert, remove, replace } from './text/edits.js';
export type { Document, Region } from './text/language.js';
export { nearestTo } from './text/nearest.js';
export { plural, quote, quoteWhole } from './text/quote.js';
export { countAtMost, type Source, type Span } from './text/source.js';
export { widthOf } from './text/width.js';

export * from './php/directories.js';
export * from './php/modifiers.js';
export * from './php/names.js';
export type * from './php/nodes.js';
export { parseOtherFile, type PhpFile } from './php/php-file.js';
export * from './php/string-values.js';
export * from './php/token-kinds.js';
export type { TokenIndex, Tokens } from './php/tokens.js';
export * from './php/traversal.js';
export { type Found, versionedSyntax } from './php/versions/index.js';
export { each, type NodeListeners, type PhpVisitor } from './php/walk.js';

// Only types, so that a parser is loaded when a preset needs it.
export type { HtmlDocument } from './markup/html/html-document.js';
export type * from './markup/html/nodes.js';
export type * from './markup/xml/nodes.js';
export type { XmlDocument } from './markup/xml/xml-document.js';
export { loadSqlReader, type SqlReader } from './markup/sql/load.js';
export type * from './markup/sql/nodes.js';
export type { SqlDocument } from './markup/sql/sql-document.js';
export type * from './markup/template/nodes.js';
export type { TemplateDocument } from './markup/template/template-document.js';
