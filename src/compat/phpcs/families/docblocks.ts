// What the sniffs on the docblocks of functions, classes and files have in common.
import docblockHeaderGap from '../../../../rules/php/docblocks/docblock-header-gap.js';
import docblockParamOrder from '../../../../rules/php/docblocks/docblock-param-order.js';
import docblockRequired from '../../../../rules/php/docblocks/docblock-required.js';
import docblockTagList from '../../../../rules/php/docblocks/docblock-tag-list/docblock-tag-list.js';
import type { CallableOptions } from '../../../analysis/comments/attached.js';
import type { DocumentedKind } from '../../../analysis/comments/documented.js';
import type { Messages } from '../../../lint/messages.js';
import { defaultsOf } from '../../../lint/options.js';
import type { TypedRule } from '../../../lint/rule.js';
import type { RuleUse } from '../../use.js';
import { property, use } from '../sniff.js';

type TagListUse = Parameters<typeof use<OptionsOf<typeof docblockTagList>, MessagesOf<typeof docblockTagList>>>;
type OptionsOf<Each> = Each extends TypedRule<infer Options, Messages> ? Options : never;
type MessagesOf<Each> = Each extends TypedRule<unknown, infer Table> ? Table : never;
export type TagMappings = TagListUse[2];

/** Each sniff has a template of its own, and so states every option. */
export function useTagList(options: TagListUse[1], mappings: TagMappings): RuleUse {
  return use(docblockTagList, { ...defaultsOf(docblockTagList.options), skipInherited: false, ...options }, mappings);
}

/** A code for each tag, with the tag's name in the place of the `*`. */
export function codePerTag(
  id: 'missing' | 'repeated' | 'empty' | 'misplaced',
  tags: readonly string[],
  code: string,
): TagMappings {
  return tags.map((tag) => ({ id, when: { tag }, code: code.replace('*', tag[0].toUpperCase() + tag.slice(1)) }));
}

/** `Missing` and `WrongStyle` for classes or properties. */
export function requireDocblock(kind: DocumentedKind, isChecked: (subject: string) => boolean = () => true): RuleUse {
  return use(docblockRequired, { kinds: [kind], adjacent: true }, [
    { id: 'missing', when: ({ subject }) => isChecked(subject), code: 'Missing' },
    { id: 'plainComment', when: ({ subject, isForTool }) => isChecked(subject) && isForTool, code: 'Missing' },
    { id: 'plainComment', when: ({ subject, isForTool }) => isChecked(subject) && !isForTool, code: 'WrongStyle' },
  ]);
}

export const FUNCTION_PROPERTIES = {
  minimumVisibility: property.text('private', {
    samples: ['protected', 'public'],
    supports: (value) => ['private', 'protected', 'public'].includes(value),
  }),
  specialMethods: property.list(['__construct', '__destruct'], { samples: [['setUp']] }),
};

export function callableOptions(minimumVisibility: string, skipInherited: boolean): CallableOptions {
  return { minimumVisibility: minimumVisibility as CallableOptions['minimumVisibility'], skipInherited };
}

/** The checks that the function comment sniffs of PEAR and Squiz both make. */
export function functionUses(
  standard: 'PEAR' | 'Squiz',
  callables: CallableOptions,
  exemptMethods: readonly string[],
): RuleUse[] {
  const { minimumVisibility } = callables;
  const kinds = ['functions', 'methods'] as const;
  const isSquiz = standard === 'Squiz';
  const tags = { required: ['return'], single: ['return'], withValue: ['return', 'throws', 'see'] };
  return [
    use(docblockRequired, { kinds, adjacent: true, minimumVisibility }, [
      { id: 'missing', code: 'Missing' },
      { id: 'plainComment', when: ({ followsCode, isForTool }) => followsCode || isForTool, code: 'Missing' },
      { id: 'plainComment', when: { followsCode: false, isForTool: false }, code: 'WrongStyle' },
    ]),
    use(docblockHeaderGap, { kinds, minimumVisibility }, [{ id: 'blankLine', code: 'SpacingAfter' }]),
    useTagList({ ...callables, ...tags, kinds, exemptMethods }, [
      { id: 'missing', code: 'MissingReturn' },
      { id: 'repeated', when: { number: 2 }, code: 'DuplicateReturn' },
      { id: 'empty', when: { tag: 'return', count: 1 }, code: 'MissingReturnType' },
      { id: 'empty', when: { tag: 'throws' }, code: 'InvalidThrows' },
      { id: 'empty', when: { tag: 'see' }, code: 'EmptySees' },
    ]),
    use(docblockParamOrder, { ...callables, allowUntyped: !isSquiz, allowAmpersand: isSquiz }, [
      { id: 'missingTag', code: 'MissingParamTag' },
      { id: 'missingType', code: 'MissingParamType' },
      { id: 'missingName', code: 'MissingParamName' },
      { id: 'missingDescription', code: 'MissingParamComment' },
      { id: 'extraTag', code: 'ExtraParamComment' },
      { id: 'otherName', when: { differsInCase: false }, code: 'ParamNameNoMatch' },
      { id: 'otherName', when: { differsInCase: true }, code: 'ParamNameNoCaseMatch' },
      { id: 'notReference', code: isSquiz ? 'ParamNameUnexpectedAmpersandPrefix' : 'ParamNameNoMatch' },
    ]),
  ];
}
