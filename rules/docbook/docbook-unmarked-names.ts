import { defineRule, quote, type XmlElement } from '../../src/rule-api.js';
import { spanOf } from '../../src/analysis/docbook/listings.js';

const CLASS = String.raw`[A-Z][\w\\]*`;
const EXTENSIONS =
  'php|phtml|phar|inc|ini|xml|xsl|html?|js|css|json|ya?ml|txt|sql|conf|log|csv|tpl|twig|htaccess|md|tmx|xsd|dtd|po|mo|pdf|png|jpe?g|gif|svg|zip|gz|tgz|sqlite|pem|lock|dist|cfg';
const TOOLS =
  'phpunit|phpcs|phpdoc|phing|php|pear|pecl|composer|svn|git|npm|curl|wget|chmod|mkdir|mysql|tar|ls|rm|grep|zf|phpcbf|xmllint|xsltproc|make|ant|apt-get|yum|docker|ssh|scp|rsync|openssl|chown|cp|mv|ln|unzip|psql|sqlite3|mysqldump|apachectl';
const VERBS =
  'install|update|upgrade|checkout|co|commit|clone|pull|push|diff|status|add|create|require|export|up|init|log|merge|rebase|fetch|revert|remove|uninstall|channel-discover|dump-autoload';
const OPTION = String.raw`--?[a-zA-Z][\w=-]*`;

/** By the element that each asks for. An earlier one wins where two match at one place. */
const SHAPES = {
  skip: String.raw`\w+://[^\s<]+|www\.[^\s<]+|[\w.-]+@[\w.-]+|[A-Z][a-z]+\.js\b`,
  command: String.raw`[\w./-]+\.(?:sh|bat)\b|(?:${TOOLS})\s+${OPTION}|(?:pear|pecl|composer|svn|git|npm|zf|apt-get|yum) (?:${VERBS})\b|phpunit (?:[A-Z]\w*Tests?\b|\w+/[\w/]*)(?![\w./]*\.php)|chmod [0-7]{3,4}\b|(?:php|phpunit) [\w./-]+\.(?:php|phar)\b`,
  methodname: String.raw`(?:${CLASS}::|\$\w+-(?:>|&gt;))\w+\([^()]{0,120}\)|[A-Za-z_]\w*\((?:[$'"][^()]{0,120}|true|false|null|\d{2,3})?\)|(?=[a-z]+[A-Z_])\w+\((?!e?s\))[^()]{1,120}\)`,
  filename: String.raw`[\w./\\-]*\w\.(?:${EXTENSIONS})(?![\w-]|\.\w)|\.(?:htaccess|htpasswd|gitignore|env)\b|/(?:etc|home|opt|srv|tmp|usr|var)(?:/[\w.-]*\w)+`,
  varname: String.raw`(?:${CLASS}::)?\$[A-Za-z_]\w*(?![\w:]*\$)`,
  constant: String.raw`${CLASS}::[A-Z][A-Z\d_]*\b|[A-Z][A-Z\d]*(?:_[A-Z\d]+)+\b`,
  classname: String.raw`[A-Z][A-Za-z\d]*(?:[_\\][A-Z][A-Za-z\d]*)+\b`,
};
const NAME = new RegExp(
  String.raw`(?<![\w./\\$&-])(?:${Object.entries(SHAPES)
    .map(([tag, shape]) => `(?<${tag}>${shape})`)
    .join('|')})`,
  'g',
);

/** A `literal` may be any text, such as a key in capitals, so only what is plainly code counts there. */
const WHOLE_LITERALS = Object.entries({
  methodname: new RegExp(
    String.raw`^(?!array\(|[A-Z_]+\()(?:(?:${CLASS}::|(?:self|static|parent)::|\$\w+-(?:>|&gt;))\w+\([^()]*\)|${SHAPES.methodname})$`,
  ),
  varname: new RegExp(`^${SHAPES.varname}$`),
  constant: new RegExp(String.raw`^${CLASS}::[A-Z][A-Z\d_]*$`),
});

const PROSE_INLINES = /^(?:emphasis|footnote|link|phrase|quote|ulink)$/;
/** Titles may hold no tags, and the rest is data about the text. */
const NOT_PROSE = /title|^(?:bridgehead|indexterm|refname|refmeta|\w*synopsis|\w*info)$/;

function isProse(element: XmlElement | undefined): boolean {
  for (; element; element = element.parent) {
    if (element.isVerbatim || NOT_PROSE.test(element.name) || !(element.isBlock || PROSE_INLINES.test(element.name)))
      return false;
  }
  return true;
}

export default defineRule({
  name: 'docbook-unmarked-names',
  description:
    'Requires what looks like a class, variable, method, constant, file or command in running text to be in its own element. The manual can then style and index it. This also holds for a method, a variable or a class constant that fills a `literal`. Titles, listings and URLs are left alone.',
  language: 'xml',
  heuristic: true,
  messages: {
    inLiteral: ({ text, tag }: { text: string; tag: string }) =>
      `Wrap ${quote(text)} in \`<${tag}>\` instead of \`<literal>\`.`,
    unmarked: ({ text, tag }: { text: string; tag: string }) => `Wrap ${quote(text)} in \`<${tag}>\`.`,
  },
  example: {
    bad: '<para>Call reserve() first.</para>\n',
    good: '<para>Call <methodname>reserve()</methodname> first.</para>\n',
  },
  create: ({ document, report }) => ({
    element(element) {
      const { name, children, parent } = element;
      if (name !== 'literal' || children.length !== 1 || children[0].kind !== 'text' || !isProse(parent)) return;
      const text = document.text(children[0]).trim();
      const tag = WHOLE_LITERALS.find(([, shape]) => shape.test(text))?.[0];
      if (tag) report({ at: element, id: 'inLiteral', facts: { text, tag } });
    },
    text(text) {
      if (text.isBlank || !isProse(text.parent)) return;
      for (const match of document.text(text).matchAll(NAME)) {
        const [tag] = Object.entries(match.groups!).find(([, found]) => found !== undefined)!;
        if (tag !== 'skip') report({ at: spanOf(text, match), id: 'unmarked', facts: { text: match[0], tag } });
      }
    },
  }),
});
