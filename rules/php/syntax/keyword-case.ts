import {
  defineRule,
  each,
  isKeyword,
  isSetVisibility,
  type NodeKind,
  option,
  quote,
  replace,
  type TokenIndex,
  tokenKinds,
} from '../../../src/rule-api.js';
import { hasCapital } from '../../../src/analysis/names/letters.js';

const KEYWORDS = tokenKinds(isKeyword);

export default defineRule({
  name: 'keyword-case',
  description:
    'Requires keywords in lower case, including `self`, `parent` and `::class`. PHP ignores their case, but capitals make them look like constants. Types are left to `type-case`.',
  language: 'php',
  options: { except: option.list([], 'Keywords to leave alone, such as `or` where a guide writes `OR`.') },
  messages: {
    notLowerCase: ({ keyword }: { keyword: string; written: string; owner: NodeKind }) =>
      `Write ${quote(keyword)} in lower case.`,
  },
  example: { bad: "<?php\nECHO 'Thank you';\n", good: "<?php\necho 'Thank you';\n" },
  create({ document, options, report }) {
    const { tokens } = document;

    function flag(token: TokenIndex, owner: NodeKind): void {
      const lower = tokens.text(token).toLowerCase();
      if (options.except.some((keyword) => keyword.toLowerCase() === lower)) return;
      report({
        at: token,
        id: 'notLowerCase',
        facts: { keyword: lower, written: tokens.text(token), owner },
        fix: () => replace(tokens.span(token), lower),
      });
    }

    const isMiscased = (name: string, keyword: string): boolean =>
      name.length === keyword.length && name !== keyword && name.toLowerCase() === keyword;

    return {
      tokens: each(KEYWORDS, (token) => {
        if (isSetVisibility(tokens, token) && hasCapital(tokens, token + 2))
          flag(token + 2, document.ownerOf(token).kind);
        if (!hasCapital(tokens, token)) return;
        const node = document.ownerOf(token);
        const owner = node.kind === 'name' ? node.parent!.kind : node.kind;
        if (owner !== 'namedType') flag(token, owner);
      }),
      nodes: {
        name({ name, first, parent }) {
          const isRelative = isMiscased(name, 'self') || isMiscased(name, 'parent');
          if (isRelative && ['staticFetch', 'new', 'binary'].includes(parent!.kind)) flag(first, parent!.kind);
        },
        staticFetch({ member, first, parent }) {
          if (member.kind !== 'identifier' || !isMiscased(member.name, 'class')) return;
          const isMethod = parent!.kind === 'call' && parent!.first === first;
          if (!isMethod) flag(member.first, 'staticFetch');
        },
      },
    };
  },
});
