import { defineRule, type NodeOf, option, quoteWhole, visit } from '../../../src/rule-api.js';
import { isNamedAfterClass } from '../../../src/analysis/names/dictated-names.js';

const SNIFF = 'Generic.NamingConventions.ConstructorName';

const isModern = ({ name }: NodeOf<'method'>): boolean => name.name.toLowerCase() === '__construct';

export default defineRule({
  name: 'constructor-name',
  description:
    'Names a constructor `__construct`: PHP 8 no longer runs one that is named after its class. Where that old form ' +
    'is allowed, it is spelled exactly as the class.',
  language: 'php',
  options: { allowClassName: option.boolean(false, 'Allows a constructor that is named after its class.') },
  example: {
    bad: '<?php\nclass Parcel\n{\n    function Parcel() {}\n}\n',
    good: '<?php\nclass Parcel\n{\n    function __construct() {}\n}\n',
  },
  phpcs: { [SNIFF]: { options: { allowClassName: false } } },
  create({ document, options, report }) {
    const checkCalls = (constructor: NodeOf<'method'>, parentName: string): void =>
      visit(constructor, (node) => {
        if (node.kind !== 'call' || node.callee.kind !== 'staticFetch') return;
        const { class: target, member } = node.callee;
        if (member.kind !== 'identifier' || member.name.toLowerCase() !== parentName.toLowerCase()) return;
        if (target.kind !== 'name' || !['parent', parentName].includes(target.name)) return;
        report({
          at: member,
          message: "Call the parent's constructor as `__construct`.",
          phpcs: `${SNIFF}.OldStyleCall`,
        });
      });
    return {
      nodes: {
        class(node) {
          const methods = node.members.filter((member) => member.kind === 'method');
          const modern = methods.find(isModern);
          const old = methods.find((method) => isNamedAfterClass(document, method));
          if (options.allowClassName) {
            if (!old || modern || old.name.name === node.name!.name) return;
            return report({
              at: old.name,
              message: `Spell the constructor as its class: ${quoteWhole(node.name!.name)}.`,
            });
          }
          if (old && !modern) {
            report({ at: old.name, message: 'Name the constructor `__construct`.', phpcs: `${SNIFF}.OldStyle` });
          }
          for (const method of [modern, old])
            if (method && node.extends.length > 0) checkCalls(method, node.extends[0].name);
        },
      },
    };
  },
});
