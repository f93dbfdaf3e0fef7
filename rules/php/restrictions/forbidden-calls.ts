import { defineRule, type NodeOf, type PhpFile } from '../../../src/rule-api.js';
import { calledFunction } from '../../../src/analysis/calls.js';
import { banFinder, banMessage, bansOption } from '../../../src/analysis/names/name-patterns.js';

/** `Class::method` for a static call and `->method` for one on an object, as a configuration names them. */
function calledMethod(php: PhpFile, { callee }: NodeOf<'call'>): string {
  if (callee.kind !== 'propertyFetch' && callee.kind !== 'staticFetch') return '';
  if (callee.member.kind !== 'identifier') return '';
  if (callee.kind === 'propertyFetch') return `->${callee.member.name}`;
  return callee.class.kind === 'name' ? `${php.names.resolve(callee.class)}::${callee.member.name}` : '';
}

export default defineRule({
  name: 'forbidden-calls',
  description:
    'Reports calls of the functions and methods that a team has ruled out, in its own words. Imports are followed and letter case does not count.',
  language: 'php',
  options: {
    functions: bansOption(
      ['dump', 'var_dump'],
      'A list of function names, or a map from each name to a message. `*` stands for any text.',
    ),
    methods: bansOption(
      [],
      'The same for methods: `Full\\ClassName::method` when static, and `->method` on any object.',
    ),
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
            const words =
              findFunction(name) ?? (mayBeLocal ? findFunction(`${namespace.toLowerCase()}\\${name}`) : undefined);
            if (words !== undefined) report({ at: callee, message: banMessage(`${callee.name}()`, words) });
            return;
          }
          const method = calledMethod(document, node);
          const words = method === '' ? undefined : findMethod(method.toLowerCase());
          if (words !== undefined) report({ at: callee.last, message: banMessage(`${method}()`, words) });
        },
      },
    };
  },
});
