import { defineRule, quote } from '../../src/rule-api.js';

const OPTION = /^([ \t\r\n]+)(--?[a-zA-Z][\w=-]*)/;

export default defineRule({
  name: 'docbook-command-arguments',
  description:
    'Requires the options of a command to be inside its `command` element. The manual then shows the whole command in one style.',
  language: 'xml',
  messages: { optionOutside: ({ option }: { option: string }) => `Move ${quote(option)} into the \`<command>\`.` },
  example: {
    bad: '<para>Run <command>seats</command> --free.</para>\n',
    good: '<para>Run <command>seats --free</command>.</para>\n',
  },
  create: ({ document, report }) => ({
    element({ children, isVerbatim }) {
      if (isVerbatim) return;
      children.forEach((child, index) => {
        const next = children[index + 1];
        if (child.kind !== 'element' || child.name !== 'command' || next?.kind !== 'text') return;
        const [, gap, found] = OPTION.exec(document.text(next)) ?? [];
        if (!found) return;
        const at = { start: child.endTag?.start ?? child.start, end: next.start + gap.length + found.length };
        report({ at, id: 'optionOutside', facts: { option: found } });
      });
    },
  }),
});
