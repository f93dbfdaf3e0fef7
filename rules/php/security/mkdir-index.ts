import { ancestor, defineRule, option, quote } from '../../../src/rule-api.js';
import { calledFunction } from '../../../src/analysis/calls.js';

export default defineRule({
  name: 'mkdir-index',
  description:
    'Requires code that creates a folder to put an index file into it. Without one, a web server may list the folder to visitors. Naming that file in the same function is enough.',
  language: 'php',
  options: { file: option.string('index.htm', 'The name of the index file.') },
  messages: {
    missingIndex: ({ file }: { file: string }) =>
      `Also write ${quote(file)} into the new folder, so that a server does not list it.`,
  },
  example: {
    bad: '<?php\nmkdir($album);\n',
    good: "<?php\nmkdir($album);\nfile_put_contents($album . '/index.htm', ' ');\n",
  },
  create({ document, source, options, report }) {
    let scopes: Set<unknown> | undefined;
    const scopesNamingIndex = (): Set<unknown> => {
      const found = new Set();
      for (
        let at = source.text.indexOf(options.file);
        at >= 0 && at < source.text.length;
        at = source.text.indexOf(options.file, at + 1)
      ) {
        if (document.regionAt(at) === 'literal')
          found.add(ancestor(document.ownerOf(document.tokens.at(at)), 'function', 'method'));
      }
      return found;
    };
    return {
      nodes: {
        call(node) {
          if (
            calledFunction(document, node) !== 'mkdir' ||
            (scopes ??= scopesNamingIndex()).has(ancestor(node, 'function', 'method'))
          )
            return;
          report({ at: node.callee, id: 'missingIndex', facts: { file: options.file } });
        },
      },
    };
  },
});
