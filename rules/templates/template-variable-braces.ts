import { defineRule, quote } from '../../src/rule-api.js';
import { placeFinder } from '../../src/analysis/templates/places.js';

const VARIABLE = /\$[a-z_]\w*((?:\[(?:[\w$'"]|\[[\w$'"]{1,60}\]){1,100}\]){0,10})/gi;

export default defineRule({
  name: 'template-variable-braces',
  description:
    'Requires braces around a printed variable that has several keys, a key that is a variable or quoted, or square brackets around it. The compiler cannot otherwise tell where the variable ends. Scripts are left alone.',
  language: 'template',
  messages: { unbraced: ({ variable }: { variable: string }) => `Put ${quote(variable)} in braces.` },
  example: { bad: '<p>$depots[$code]</p>\n', good: '<p>{$depots[$code]}</p>\n' },
  create: ({ document, source: { text }, report }) => ({
    file() {
      for (const { 0: variable, 1: keys, index: start } of document.html
        .text({ start: 0, end: text.length })
        .matchAll(VARIABLE)) {
        const isInBrackets = text[start - 1] === '[' && text[start + variable.length] === ']';
        if ((!isInBrackets && !/\]\[|[$'"]/.test(keys)) || /^(?:program|comment)$/.test(placeFinder(document)(start)))
          continue;
        report({ at: { start, end: start + variable.length }, id: 'unbraced', facts: { variable } });
      }
    },
  }),
});
