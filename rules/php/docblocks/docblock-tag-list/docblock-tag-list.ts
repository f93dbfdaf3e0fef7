import { defineRule, option, quote, quoteWhole } from '../../../../src/rule-api.js';
import {
  attachedDocblock,
  CALLABLE_OPTIONS,
  closerOf,
  isVisibleEnough,
  startsWithInheritDoc,
} from '../../../../src/analysis/comments/attached.js';
import { type Docblock, docblockAt } from '../../../../src/analysis/comments/docblock.js';
import { DOCUMENTED_KINDS, type Documentable, onDeclarations } from '../../../../src/analysis/comments/documented.js';
import { FILE_DOCBLOCK_OPTIONS, startOfFile } from '../../../../src/analysis/comments/file-docblock.js';
import { type TagRow, tagRows } from '../../../../src/analysis/comments/tag-values.js';
import { compareOrder, compareStart } from './order.js';

interface TagFacts {
  tag: string;
}

interface RowFacts extends TagFacts {
  /** Which of the tags of its name it is, from 1, and how many there are. */
  number: number;
  count: number;
}

interface Form {
  readonly pattern: string;
  readonly example: string;
}

const FORM = {
  type: 'object',
  properties: { pattern: { type: 'string', format: 'regex' }, example: { type: 'string' } },
  required: ['pattern', 'example'],
  additionalProperties: false,
} as const;

const tagOf = ({ tag }: TagFacts): string => quote(`@${tag}`);

export default defineRule({
  name: 'docblock-tag-list',
  description:
    'Requires the tags in the docblocks of files, or of some declarations, to follow a template: which there are, how often, in what order and with what values. Generated documentation is then alike for all code. Tags are named without their `@`.',
  language: 'php',
  options: {
    kinds: option.choices(['files', ...DOCUMENTED_KINDS], ['files'], 'Whose docblocks to check.'),
    required: option.list([], 'The tags that must be there.'),
    single: option.list([], 'The tags that may be there only once.'),
    withValue: option.list([], 'The tags that need a value on their line.'),
    forms: option.shaped<Readonly<Record<string, Form>>>(
      { type: 'object', additionalProperties: FORM },
      {},
      'By tag, a `pattern` that its value must match, and an `example` for the message.',
      { noOpinion: {} },
    ),
    first: option.string('', 'The tag that comes first, where it is present.'),
    leading: option.list(
      [],
      'The tags that take the first places, in this order. Past the last tag of the docblock, only the next is asked for.',
    ),
    order: option.list([], 'The order of these tags among each other.'),
    allowOthers: option.boolean(true, 'Allows the tags that no other option names.'),
    exemptMethods: option.list([], 'The functions and methods for which no tag is required.'),
    ...CALLABLE_OPTIONS,
    ...FILE_DOCBLOCK_OPTIONS,
  },
  messages: {
    missing: (facts: TagFacts) => `Add a ${tagOf(facts)} tag to the docblock.`,
    repeated: (facts: RowFacts) => `Keep only one ${tagOf(facts)} in the docblock.`,
    empty: (facts: RowFacts) => `Give the ${tagOf(facts)} a value on its line.`,
    wrongValue: (facts: TagFacts & { value: string; example: string }) =>
      `Write the value of ${tagOf(facts)} in the form ${quoteWhole(facts.example)}.`,
    misplaced: (facts: TagFacts & { found: string }) =>
      `Put ${tagOf(facts)} in the place of this ${quote(`@${facts.found}`)}.`,
    notFirst: (facts: TagFacts) => `Move ${tagOf(facts)} above the other tags.`,
    notAllowed: (facts: TagFacts & { subject: string }) => `Remove the ${tagOf(facts)} from this docblock.`,
  },
  example: {
    options: { required: ['package'] },
    bad: '<?php\n/**\n * Sets up the shop.\n */\n\nboot();\n',
    good: '<?php\n/**\n * Sets up the shop.\n *\n * @package Shop\n */\n\nboot();\n',
  },
  create({ document, options, report }) {
    const { required, single, withValue, forms, leading, order } = options;
    const named = new Set([...required, ...single, ...withValue, ...leading, ...order, ...Object.keys(forms)]);

    function checkRows(tag: string, rows: readonly TagRow[]): void {
      const form = Object.hasOwn(forms, tag) ? forms[tag] : undefined;
      rows.forEach(({ nameSpan: at, value: { text: value } }, index) => {
        const facts = { tag, number: index + 1, count: rows.length };
        if (index > 0 && single.includes(tag)) report({ at, id: 'repeated', facts });
        if (value === '') {
          if (withValue.includes(tag)) report({ at, id: 'empty', facts });
        } else if (form && !new RegExp(form.pattern).test(value)) {
          report({ at, id: 'wrongValue', facts: { tag, value, example: form.example } });
        }
      });
    }

    function check(docblock: Docblock, subject: string, isExempt: boolean): void {
      const rows = tagRows(document, docblock);
      const comparisons = [compareStart(rows, leading), compareOrder(rows, order)];
      for (const tag of named) {
        const own = rows.filter(({ name }) => name === tag);
        if (own.length > 0) checkRows(tag, own);
        else if (!isExempt && required.includes(tag) && !comparisons.some(({ beyondEnd }) => beyondEnd.includes(tag)))
          report({ at: closerOf(document.tokens, docblock.token), id: 'missing', facts: { tag } });
      }
      for (const { row, wanted } of comparisons.flatMap(({ misplaced }) => misplaced))
        report({ at: row.nameSpan, id: 'misplaced', facts: { tag: wanted, found: row.name } });
      const first = rows.find(({ name }) => name === options.first);
      if (first && first !== rows[0]) report({ at: first.nameSpan, id: 'notFirst', facts: { tag: first.name } });
      if (options.allowOthers) return;
      for (const { name: tag, nameSpan: at } of rows) {
        if (!named.has(tag)) report({ at, id: 'notAllowed', facts: { tag, subject } });
      }
    }

    function checkDeclaration(node: Documentable): void {
      const docblock = isVisibleEnough(document, node, options.minimumVisibility) && attachedDocblock(document, node);
      if (!docblock || (options.skipInherited && startsWithInheritDoc(docblock))) return;
      const isExempt = 'parameters' in node && options.exemptMethods.includes(node.name.name);
      check(docblock, node.kind === 'class' ? node.classKind : node.kind, isExempt);
    }

    const kinds = options.kinds.filter((kind) => kind !== 'files');
    return {
      ...onDeclarations(kinds, checkDeclaration),
      file() {
        const start = options.kinds.includes('files') ? startOfFile(document, options) : undefined;
        if (start?.isDocumented) check(docblockAt(document, start.first), 'file', false);
      },
    };
  },
});
