import { defineRule, quote } from '../../src/rule-api.js';
import { type Listing, listingOf } from '../../src/analysis/docbook/listings.js';
import { nameOf } from '../../src/analysis/docbook/tags.js';

const PHP_STATEMENT = /^[ \t]*(?:\$\w+(?:\[[^\]\r\n]*\])* ?= ?new [A-Z\\]|(?:\$\w+ ?= ?|echo |return )?\$\w+->\w+\()/m;
/** ActionScript, Haxe, Ruby and Rust have these too. A parameter such as `name:Type` is never PHP. */
const SHARED_SYNTAX =
  /^[ \t]*(?:(?:\$\w+ ?= ?|echo |return )?[A-Z][\w\\]*::\w+\(|(?:public|protected|private)(?: static)? function (?!\w+ ?\( ?\w+ ?:))/m;
const LACKS_SHARED_SYNTAX = /^(?:css|x?html|ini|javascript|js|json|sql|xml|ya?ml)$/;
/** Declarations and constructs that no other language writes this way. */
const PHP_CONSTRUCT =
  /^[ \t]*(?:(?:public|protected|private)(?: static)? \$\w|foreach ?\(\$\S+ as &?\$|echo [^\r\n]*\$\w[^\r\n]*;$|(?:\$\w+ ?= ?|return )array ?\(|\$\w+->\w|(?:namespace|use) \w+\\\w)/m;
/** `text` fits anything, and Perl has the same arrows. */
const FITS_PHP = /^(?:php\d?|phtml|hack|smarty|perl|powershell|text|txt|diff|shell|sh|bash|console|c\+\+|cpp)$/;
const CANNOT_BE_XML = /^(?:php|css|ini|javascript|js|json|sql|yaml)$/;

function otherLanguageOf({ code, language = '' }: Listing): string | undefined {
  const text = code.trim();
  const hasPhpTag = /<\?(?:php|=|\s)/.test(text);
  if (/^<(?:\?xml|!|\w)/.test(text)) {
    return !hasPhpTag && text.endsWith('>') && CANNOT_BE_XML.test(language) ? 'markup' : undefined;
  }
  const isPhp =
    /^<\?php(?![^]*\?>\s*\S)/.test(text) ||
    PHP_STATEMENT.test(text) ||
    PHP_CONSTRUCT.test(text) ||
    (SHARED_SYNTAX.test(text) && (LACKS_SHARED_SYNTAX.test(language) || /\$[a-z_]/i.test(text))) ||
    (/^(?:\$\w+ = [^\r\n]+;$|function \w+\(\$)/m.test(text) && !/^j/.test(language));
  return isPhp && !FITS_PHP.test(language) && !/\?>\s*\S/.test(text) ? 'PHP' : undefined;
}

export default defineRule({
  name: 'docbook-listing-language',
  description:
    'Requires a `language` on each `programlisting`, and warns where the code is clearly PHP or markup and the attribute says otherwise. Syntax highlighting depends on it.',
  language: 'xml',
  messages: {
    missing: () => 'Name the language of the listing, as in `language="php"`.',
    wrongLanguage: ({ seen, stated }: { seen: string; stated: string }) =>
      `The listing looks like ${seen}, not ${quote(stated)}. Correct its \`language\`.`,
  },
  example: {
    bad: '<programlisting>book();</programlisting>\n',
    good: '<programlisting language="php">book();</programlisting>\n',
  },
  create: ({ document, report }) => ({
    element(element) {
      const listing = listingOf(document, element);
      if (!listing) return;
      const at = nameOf(element);
      if (!listing.language) return report({ at, id: 'missing' });
      const seen = otherLanguageOf(listing);
      if (!seen) return;
      report({
        at,
        id: 'wrongLanguage',
        facts: { seen, stated: listing.language },
        advisory: true,
      });
    },
  }),
});
