import { defineRule, option, quote, type Node, type PhpFile, type Span, Token, visit } from '../../../src/rule-api.js';
import { commentBefore, isVisibleEnough, minimumVisibility } from '../../../src/analysis/comments/attached.js';
import { isLinterDirective } from '../../../src/analysis/comments/comment-text.js';
import { opensLikeDocblock } from '../../../src/analysis/comments/docblock-parts.js';
import {
  type Documentable,
  documentedOption,
  nameOf,
  onDeclarations,
  declaredName,
} from '../../../src/analysis/comments/documented.js';
import { calledFunction } from '../../../src/analysis/calls.js';

const EXISTS = /^(?:function|class|interface|trait|enum)_exists$/;

/** The `if (!function_exists('name'))` whose body is this declaration alone. */
function guardOf(php: PhpFile, declaration: Node): Node | undefined {
  const body = declaration.parent;
  const guard = body?.parent;
  if (body?.kind !== 'block' || body.statements.length > 1 || guard?.kind !== 'if') return undefined;
  let testsExistence = false;
  visit(guard.test, (node) => {
    if (node.kind === 'call' && EXISTS.test(calledFunction(php, node))) testsExistence = true;
  });
  return testsExistence ? guard : undefined;
}

interface Facts {
  name: string;
  /** The kind of the node, or `interface`, `trait` or `enum`. */
  subject: string;
}

export default defineRule({
  name: 'docblock-required',
  description:
    'Requires a docblock above each declaration. Editors and documentation tools show it to whoever uses the code. It may be above a `function_exists()` or `class_exists()` test that wraps nothing else.',
  language: 'php',
  options: {
    kinds: documentedOption(['classes', 'functions', 'methods'], 'The declarations that need one.'),
    adjacent: option.boolean(
      false,
      'Only attributes and modifiers may be between the docblock and its declaration. Each property of a list then needs its own.',
    ),
    minimumVisibility,
  },
  messages: {
    missing: ({ name }: Facts) => `Describe ${quote(name)} in a \`/** */\` block above it.`,
    plainComment: ({ name }: Facts & { followsCode: boolean; isForTool: boolean }) =>
      `Put a \`/** */\` block right above ${quote(name)}, with no other comment in between.`,
  },
  example: { bad: '<?php\nfunction ship() {}\n', good: '<?php\n/** Hands the parcels over. */\nfunction ship() {}\n' },
  create({ document, options, report }) {
    const { tokens } = document;

    function isDocumented(node: Documentable): boolean {
      if (options.adjacent) return opensLikeDocblock(tokens, commentBefore(document, node));
      if (document.docblockOf(node) >= 0) return true;
      const guard = guardOf(document, node);
      return guard !== undefined && tokens.kind(tokens.previousVisible(guard.first)) === Token.DocComment;
    }

    /** The name, with a `function` or `class` that stands on an earlier line. */
    function placeOf(node: Documentable): Span {
      const name = nameOf(node);
      const isSplit = 'name' in node && tokens.line(node.keyword) < tokens.line(name);
      return tokens.span(isSplit ? node.keyword : name, name);
    }

    return onDeclarations(options.kinds, (node) => {
      if (!isVisibleEnough(document, node, options.minimumVisibility)) return;
      const subject = node.kind === 'class' ? node.classKind : node.kind;
      for (const { first } of options.adjacent && node.kind === 'properties' ? node.properties.slice(1) : [])
        report({ at: first, id: 'missing', facts: { name: tokens.text(first), subject } });
      if (isDocumented(node)) return;
      const facts = { name: declaredName(document, node), subject };
      const at = options.adjacent ? placeOf(node) : nameOf(node);
      const comment = options.adjacent ? commentBefore(document, node) : -1;
      if (comment < 0) return report({ at, id: 'missing', facts });
      const followsCode = tokens.endLine(tokens.previous(comment)) === tokens.endLine(comment);
      report({
        at,
        id: 'plainComment',
        facts: { ...facts, followsCode, isForTool: isLinterDirective(tokens.text(comment)) },
      });
    });
  },
});
