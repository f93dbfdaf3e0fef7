import {
  defineRule,
  each,
  type Edit,
  type FunctionLike,
  type Node,
  option,
  quote,
  remove,
  Token,
  type Type,
} from '../../../src/rule-api.js';
import { isDirective } from '../../../src/analysis/comments/comment-text.js';
import { repeatsDeclaredType } from '../../../src/analysis/comments/declared-types.js';
import { type Docblock, docblockAt, type Tag, textFrom } from '../../../src/analysis/comments/docblock.js';
import { hasOwnLines, isInAnnotation, isRegular, linesOfTag } from '../../../src/analysis/comments/tag-lines.js';
import { leadingTypeOf } from '../../../src/analysis/comments/tag-types.js';

const NOTHING_MORE = /^(?:\s*(?:&\s*)?(?:\.\.\.\s*)?\$\S+)?\s*$/;
const INHERIT_DOC = /^(?:@inheritdoc|\{@inheritdoc\})$/i;
/** Containers and SOAP servers read the types beside these. */
const READS_TYPES = /^(?:inject|autowire|soap)$/i;

export default defineRule({
  name: 'docblock-redundant-tags',
  description:
    'Forbids `@param`, `@return` and `@var` tags that say no more than the declaration. They are more to read, and go out of date. A tag with a description or a narrower type stays.',
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    allowMixed: option.boolean(false, 'Allows `mixed` where no type is declared.'),
    unknownParameters: option.choice(
      ['allow', 'commented', 'forbid'],
      'allow',
      'Whether a `@param` may name no parameter. `commented` allows those that a comment in the signature names.',
      { noOpinion: 'allow' },
    ),
    allowInheritDoc: option.boolean(true, 'Allows an `@inheritDoc` with no text around it.'),
  },
  messages: {
    redundant: ({ name }: { name: string }) => `Remove the ${quote(`@${name}`)}: it adds nothing to the declaration.`,
    unknownParameter: ({ name }: { name: string }) =>
      `Correct or remove this tag: there is no parameter ${quote(`$${name}`)}.`,
    inheritDoc: () => 'Remove the `@inheritDoc`: documentation is inherited without it.',
  },
  sameFaultAs: { unknownParameter: ['docblock-params'] },
  example: {
    bad: '<?php\n/**\n * Rounds up.\n * @param int $grams\n */\nfunction price(int $grams) {}\n',
    good: '<?php\n/**\n * Rounds up.\n */\nfunction price(int $grams) {}\n',
  },
  create({ document, source, options, report }) {
    const { tokens } = document;

    function removal(docblock: Docblock, tag: Tag): Edit | undefined {
      const { lines, tags, token } = docblock;
      if (tags.some(({ name }) => READS_TYPES.test(name)) || isInAnnotation(document, docblock, tag.start))
        return undefined;
      if (tag.lines.some(({ text }) => isDirective(text))) return undefined;
      // The tags after an opening brace would be left behind.
      if (tag.lines[0].text.endsWith('{') && !tag.description.endsWith('}')) return undefined;
      // Text after two empty lines may not be about the tag.
      if (tag.description.includes('\n\n\n')) return undefined;
      if (hasOwnLines(docblock, tag)) return remove(linesOfTag(source, tag));
      if (lines.length === 1) return remove({ start: tag.start, end: tag.end });
      if (tag.lines[0] === lines[0]) return remove({ start: tokens.start(token) + 3, end: tag.end });
      return remove({ start: source.indentEnd(source.lineAt(tag.start)), end: tokens.end(token) - 2 });
    }

    function checkTag(docblock: Docblock, tag: Tag, node: Node, declared: Type | null, defaultsToNull = false): void {
      const { parsedType, name, nameSpan } = tag;
      const rest = textFrom(tag.lines, parsedType?.end ?? nameSpan.end);
      if (!(name === 'return' ? /^\s*$/ : NOTHING_MORE).test(rest)) return;
      // A further asterisk before the end of the docblock reads as a description.
      if (name !== 'param' && /^ *\*\*+\/$/.test(source.text.slice(tag.end, tokens.end(docblock.token)))) return;
      const isRedundant =
        !parsedType ||
        (declared
          ? repeatsDeclaredType(document, parsedType, declared, defaultsToNull, node)
          : !options.allowMixed && /^mixed$/i.test(tag.type!.text));
      if (isRedundant) report({ at: nameSpan, id: 'redundant', facts: { name }, fix: () => removal(docblock, tag) });
    }

    function isCommented({ parameters }: FunctionLike, name: string): boolean {
      for (let token = parameters.first; token < parameters.last; token++) {
        const text = tokens.text(token);
        if (/^(?:\/[/*]|#)/.test(text) && text.match(/\$\w+/g)?.some((found) => found === `$${name}`)) return true;
      }
      return false;
    }

    function checkParameter(docblock: Docblock, tag: Tag, node: FunctionLike): void {
      const name = tag.variable;
      if (name === undefined) {
        if (tag.end === tag.nameSpan.end) checkTag(docblock, tag, node, null);
        return;
      }
      const parameter = node.parameters.items.find((each) => each.name === name);
      if (parameter) {
        const { type, value } = parameter;
        checkTag(docblock, tag, node, type, value?.kind === 'literal' && value.value === 'null');
      } else if (options.unknownParameters === 'commented' && isCommented(node, name)) {
        checkTag(docblock, tag, node, null);
      } else if (
        options.unknownParameters !== 'allow' &&
        (!tag.type || leadingTypeOf(tag)) &&
        tag.lines[0].text.includes(`$${name}`)
      ) {
        report({ at: tag.nameSpan, id: 'unknownParameter', facts: { name }, fix: () => removal(docblock, tag) });
      }
    }

    function checkInheritDoc({ lines }: Docblock): void {
      const filled = lines.filter(({ text }) => text !== '');
      filled.forEach(({ start, end, text }, index) => {
        if (!INHERIT_DOC.test(text)) return;
        if ([filled[index - 1], filled[index + 1]].some((line) => line && !line.text.startsWith('@'))) return;
        const from = source.text[start - 1] === ' ' ? start - 1 : start;
        report({ at: { start, end }, id: 'inheritDoc', fix: () => remove({ start: from, end }) });
      });
    }

    return {
      nodes: each(['class', 'function', 'method', 'closure', 'arrowFunction', 'properties', 'parameter'], (node) => {
        if (node.kind === 'parameter' && node.modifiers.length === 0) return;
        const token = tokens.previousVisible(node.first);
        if (tokens.kind(token) !== Token.DocComment || !tokens.text(token).includes('@')) return;
        // A property with `var` is from before declared types.
        if (node.kind === 'properties' && node.modifiers.some((each) => /^var$/i.test(tokens.text(each)))) return;
        const docblock = docblockAt(document, token);
        if (!isRegular(document, docblock)) return;
        if (docblock.inherits && !options.allowInheritDoc) checkInheritDoc(docblock);
        if (node.kind === 'class') return;
        const returned = docblock.tags.find(({ name }) => name === 'return');
        for (const tag of docblock.tags) {
          if (node.kind === 'properties' || node.kind === 'parameter') {
            if (tag.name === 'var') checkTag(docblock, tag, node, node.type);
          } else if (tag.name === 'param') checkParameter(docblock, tag, node);
          else if (tag === returned) checkTag(docblock, tag, node, node.returnType);
        }
      }),
    };
  },
});
