import { defineRule, isKind, option, visit } from '../../../src/rule-api.js';
import { tagsNamed } from '../../../src/analysis/comments/docblock.js';
import { type Callable, nameOf, onDocumentedCallables, quotedName } from '../../../src/analysis/comments/documented.js';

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
  description: 'Gives a docblock a `@return` with a type where the function returns a value.',
  language: 'php',
  options: {
    required: option.boolean(true, 'A function that returns a value needs the tag.'),
    allowVoid: option.boolean(true, 'A function that returns nothing may have the tag.'),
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
        report({ at: nameOf(node), message: `Add a \`@return\` to the docblock of ${quotedName(document, node)}.` });
      } else if (!tag.type) {
        report({ at: tag.nameSpan, message: 'Add the type to the `@return`.' });
      } else if (!options.allowVoid && tag.type.text !== 'never' && returnsValue(node) === false) {
        report({ at: tag.nameSpan, message: 'Remove the `@return`: the function returns nothing.' });
      }
    }),
});
