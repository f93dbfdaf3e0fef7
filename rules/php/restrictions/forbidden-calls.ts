import { defineRule, type NodeOf, type PhpFile } from '../../../src/rule-api.js';
import { calledFunction } from '../../../src/analysis/calls.js';
import { banFinder, banMessage, bansOption } from '../../../src/analysis/bans.js';

/** `Class::method` for a static call and `->method` for one on an object, as a configuration names them. */
function methodNameOf(php: PhpFile, { callee }: NodeOf<'call'>): string {
  if (callee.kind !== 'propertyFetch' && callee.kind !== 'staticFetch') return '';
  if (callee.member.kind !== 'identifier') return '';
  if (callee.kind === 'propertyFetch') return `->${callee.member.name}`;
  return callee.class.kind === 'name' ? `${php.names.resolve(callee.class)}::${callee.member.name}` : '';
}

export default defineRule({
  name: 'forbidden-calls',
  description:
    'Forbids calls of the functions and methods that a team lists. The team has decided against them, and its own message can say what to use instead. Imports are followed, and letter case is ignored.',
  language: 'php',
  options: {
    functions: bansOption(
      ['dump', 'var_dump'],
      'A list of function names, or a map from each name to a message. `*` matches any text.',
    ),
    methods: bansOption(
      [],
      'The same for methods: `Full\\ClassName::method` when static, and `->method` on any object.',
    ),
  },
  messages: {
    banned: banMessage,
  },
  example: { bad: '<?php\n$order = find($id);\ndump($order);\n', good: '<?php\n$order = find($id);\n' },
  create({ document, options, report }) {
    const findFunction = banFinder(options.functions);
    const findMethod = banFinder(options.methods);
    return {
      inStrings: true,
      nodes: {
        call(node) {
          const { callee } = node;
          if (callee.kind === 'name') {
            const name = calledFunction(document, node);
            const { namespace } = document.names.scopeAt(node.first);
            const mayBeLocal = namespace !== '' && !callee.name.includes('\\');
            const reason =
              findFunction(name) ?? (mayBeLocal ? findFunction(`${namespace.toLowerCase()}\\${name}`) : undefined);
            if (reason !== undefined) report({ at: callee, id: 'banned', facts: { code: `${callee.name}()`, reason } });
            return;
          }
          const method = methodNameOf(document, node);
          const reason = method === '' ? undefined : findMethod(method.toLowerCase());
          if (reason !== undefined) report({ at: callee.last, id: 'banned', facts: { code: `${method}()`, reason } });
        },
      },
    };
  },
});
