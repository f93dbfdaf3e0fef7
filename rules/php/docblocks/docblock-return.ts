import { defineRule, quote, isKind, option, visit } from '../../../src/rule-api.js';
import { tagsNamed } from '../../../src/analysis/comments/docblock.js';
import {
  type Callable,
  nameOf,
  onDocumentedCallables,
  declaredName,
} from '../../../src/analysis/comments/documented.js';

/** Undefined where it cannot be told: the body is missing, empty or throws, so that a subclass decides. */
function returnsValue({ body, returnType }: Callable): boolean | undefined {
  if (returnType) return returnType.kind !== 'namedType' || !/^(?:void|never)$/i.test(returnType.name);
  if (!body) return undefined;
  let returns = false;
  visit(body, (node) => {
    if ((node.kind === 'return' && node.value) || node.kind === 'yield' || node.kind === 'yieldFrom') returns = true;
    return !returns && !isKind(node, 'function', 'closure', 'arrowFunction', 'class');
  });
  const last = body.statements.at(-1);
  const isStub = !last || (last.kind === 'expressionStatement' && isKind(last.expression, 'throw', 'exit'));
  return returns || (isStub ? undefined : false);
}

export default defineRule({
  name: 'docblock-return',
  description:
    'Requires a `@return` tag with a type in the docblock of a function that returns a value. Callers and editors then know what comes back.',
  language: 'php',
  options: {
    required: option.boolean(true, 'A function that returns a value needs the tag.'),
    allowVoid: option.boolean(true, 'A function that returns nothing may have the tag.'),
  },
  messages: {
    missingTag: ({ name }: { name: string }) => `Add a \`@return\` to the docblock of ${quote(name)}.`,
    missingType: () => 'Add the type to the `@return`.',
    needlessTag: () => 'Remove the `@return`: the function returns nothing.',
  },
  example: {
    bad: '<?php\n/** Reads the scale. */\nfunction weigh()\n{\n    return 5;\n}\n',
    good: '<?php\n/**\n * Reads the scale.\n * @return int\n */\nfunction weigh()\n{\n    return 5;\n}\n',
  },
  create: ({ document, options, report }) =>
    onDocumentedCallables(document, (node, docblock) => {
      const [tag] = tagsNamed(docblock, 'return');
      if (!tag) {
        if (!options.required || !returnsValue(node)) return;
        report({ at: nameOf(node), id: 'missingTag', facts: { name: declaredName(document, node) } });
      } else if (!tag.type) {
        report({ at: tag.nameSpan, id: 'missingType' });
      } else if (!options.allowVoid && tag.type.text !== 'never' && returnsValue(node) === false) {
        report({ at: tag.nameSpan, id: 'needlessTag' });
      }
    }),
});
