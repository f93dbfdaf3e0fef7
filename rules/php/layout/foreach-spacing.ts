import { defineRule, type TokenIndex } from '../../../src/rule-api.js';
import { gapChecks, isTrailingSpace } from '../../../src/analysis/layout/gaps.js';

const SNIFF = 'Squiz.ControlStructures.ForEachLoopDeclaration';

/** Of a gap that spans lines, PHP_CodeSniffer measures the nearest part that is not empty. */
const endsInOneSpace = (found: string): boolean => /(?:^|\n) (?:\r?\n)?$/.test(found);

export default defineRule({
  name: 'foreach-spacing',
  description: 'Puts one space on each side of the `as` and the `=>` in the header of a `foreach`.',
  language: 'php',
  example: {
    bad: '<?php\nforeach ($prices  as $name=>$price) {\n    show($name, $price);\n}\n',
    good: '<?php\nforeach ($prices as $name => $price) {\n    show($name, $price);\n}\n',
  },
  phpcs: { [SNIFF]: {} },
  create(context) {
    const { tokens } = context.document;
    const gaps = gapChecks(context);

    function check(keyword: TokenIndex, token: TokenIndex, name: 'As' | 'Arrow'): void {
      const at = tokens.line(token) === tokens.line(keyword) ? token : keyword;
      const codeFor = (side: string, isOverlooked: (found: string) => boolean) => (found: string) =>
        isOverlooked(found) ? undefined : `${SNIFF}.${found === '' ? 'NoSpace' : 'Spacing'}${side}${name}`;
      gaps.before(token, 1, { at, phpcs: codeFor('Before', endsInOneSpace) });
      gaps.after(token, 1, { at, phpcs: codeFor('After', isTrailingSpace) });
    }

    return {
      nodes: {
        foreach({ first, source, key }) {
          check(first, tokens.next(source.last), 'As');
          if (key) check(first, tokens.next(key.last), 'Arrow');
        },
      },
    };
  },
});
