import { defineRule, option, quote, Token } from '../../../src/rule-api.js';
import { docblockAt, docblockOf, tagsNamed } from '../../../src/analysis/comments/docblock.js';
import {
  DOCUMENTED_KINDS,
  type DocumentedKind,
  documentedOption,
  kindOf,
  nameOf,
  onDeclarations,
  declaredName,
} from '../../../src/analysis/comments/documented.js';

const ANY_TAG = 'a tag, such as `@author` or `@package`,';
const TAG_LIST = { type: 'array', items: { type: 'string' } } as const;

export default defineRule({
  name: 'docblock-tags',
  description:
    'Requires some tags in docblocks, and forbids others. Generated documentation is then complete and alike for all code. Tags are named without their `@`.',
  language: 'php',
  options: {
    required: option.shaped<Partial<Record<DocumentedKind, readonly string[]>>>(
      {
        type: 'object',
        properties: Object.fromEntries(DOCUMENTED_KINDS.map((kind) => [kind, TAG_LIST])),
        additionalProperties: false,
      },
      {},
      'By kind of declaration, the tags that its docblock must have.',
      { noOpinion: {} },
    ),
    someTag: documentedOption([], 'The declarations whose docblocks must have at least one tag, of any kind.'),
    forbidden: option.list([], 'The tags that no docblock may have.'),
  },
  messages: {
    missingTags: ({ missing, name }: { missing: readonly string[]; name: string }) =>
      `Add ${missing.map((tag) => quote(`@${tag}`)).join(' and ') || ANY_TAG} to the docblock of ${quote(name)}.`,
    forbiddenTag: ({ name }: { name: string }) => `Remove the tag ${quote(`@${name}`)}.`,
  },
  example: {
    options: { forbidden: ['version'] },
    bad: '<?php\n/**\n * A box on its way.\n * @version 3\n */\nclass Parcel {}\n',
    good: '<?php\n/**\n * A box on its way.\n */\nclass Parcel {}\n',
  },
  create({ document, options: { required, someTag, forbidden }, report }) {
    const kinds = DOCUMENTED_KINDS.filter((kind) => required[kind] || someTag.includes(kind));
    const declarations = onDeclarations(kinds, (node) => {
      const docblock = docblockOf(document, node);
      if (!docblock || docblock.inherits) return;
      const kind = kindOf(node);
      const missing = (required[kind] ?? []).filter((name) => tagsNamed(docblock, name).length === 0);
      if (missing.length === 0 && (docblock.tags.length > 0 || !someTag.includes(kind))) return;
      report({ at: nameOf(node), id: 'missingTags', facts: { missing, name: declaredName(document, node) } });
    });
    if (forbidden.length === 0) return declarations;
    return {
      ...declarations,
      tokens: {
        [Token.DocComment](token) {
          for (const { name, nameSpan } of docblockAt(document, token).tags) {
            if (forbidden.includes(name)) report({ at: nameSpan, id: 'forbiddenTag', facts: { name } });
          }
        },
      },
    };
  },
});
