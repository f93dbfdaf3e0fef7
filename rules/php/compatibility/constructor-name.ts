import { defineRule, type NodeOf, option, quoteWhole, visit } from '../../../src/rule-api.js';
import { isNamedAfterClass } from '../../../src/analysis/names/dictated-names.js';

const isModern = ({ name }: NodeOf<'method'>): boolean => name.name.toLowerCase() === '__construct';

export default defineRule({
  name: 'constructor-name',
  description:
    'Requires a constructor to be named `__construct`. PHP 8 no longer runs one that is named after its class. Where `allowClassName` accepts that old form, it must be spelled exactly as the class is.',
  language: 'php',
  options: { allowClassName: option.boolean(false, 'Allows a constructor that is named after its class.') },
  messages: {
    namedAfterClass: () => 'Name the constructor `__construct`.',
    parentCalledByName: () => "Call the parent's constructor as `__construct`.",
    unlikeClassName: ({ name }: { name: string }) => `Spell the constructor as its class: ${quoteWhole(name)}.`,
  },
  example: {
    bad: '<?php\nclass Parcel\n{\n    function Parcel() {}\n}\n',
    good: '<?php\nclass Parcel\n{\n    function __construct() {}\n}\n',
  },
  create({ document, options, report }) {
    const checkCalls = (constructor: NodeOf<'method'>, parentName: string): void =>
      visit(constructor, (node) => {
        if (node.kind !== 'call' || node.callee.kind !== 'staticFetch') return;
        const { class: target, member } = node.callee;
        if (member.kind !== 'identifier' || member.name.toLowerCase() !== parentName.toLowerCase()) return;
        if (target.kind !== 'name' || !['parent', 'self', 'static', parentName].includes(target.name)) return;
        report({ at: member, id: 'parentCalledByName' });
      });
    return {
      nodes: {
        class(node) {
          const methods = node.members.filter((member) => member.kind === 'method');
          const modern = methods.find(isModern);
          const old = methods.find((method) => isNamedAfterClass(document, method));
          if (options.allowClassName) {
            if (!old || modern || old.name.name === node.name!.name) return;
            return report({ at: old.name, id: 'unlikeClassName', facts: { name: node.name!.name } });
          }
          if (old && !modern) report({ at: old.name, id: 'namedAfterClass' });
          for (const method of [modern, old])
            if (method && node.extends.length > 0) checkCalls(method, node.extends[0].name);
        },
      },
    };
  },
});
