import { defineRule, type Message, quote, type XmlElement } from '../../src/rule-api.js';

const NAME = String.raw`[A-Za-z_\x80-\uFFFF][\w\x80-\uFFFF]*`;
const CLASS = String.raw`\\?${NAME}(?:\\${NAME})*`;
const OWNER = String.raw`(?:${CLASS}::)?`;
const BUILT_IN_TYPE =
  'array|bool|boolean|callable|callback|double|false|float|int|integer|iterable|mixed|never|null|number|object|resource|self|static|stdClass|string|true|void';
/** A capital marks a class, unless the word plainly opens a sentence. */
const TYPE = String.raw`\??(?:${BUILT_IN_TYPE}|(?!(?:The|An?|Call|Use|See|Method) )(?=[A-Z\\])${CLASS})(?:\[\])?`;
/** What a full signature has before the name. A `&` has become `?` by then. */
const SIGNATURE_START = String.raw`(?:(?:public|protected|private|static|abstract|final|function) )*(?:${TYPE}(?: ?\| ?${TYPE})* )?\??`;
const whole = (pattern: string): RegExp => new RegExp(`^${pattern}$`, 's');

const withText =
  (advice: string): Message<{ text: string }> =>
  ({ text }) =>
    `${advice}: ${quote(text)}.`;

const MESSAGES = {
  methodAsClass: withText('Use `<methodname>` for a method'),
  variableAsClass: withText('Use `<varname>` for a variable'),
  constantAsClass: withText('Use `<constant>` for a constant'),
  notOneClass: withText('Put only the name of a class in `<classname>`'),
  noDollar: withText('Write the variable with its `$`'),
  notOneVariable: withText('Put only one variable in `<varname>`'),
  notOneMethod: withText('Put only one method in `<methodname>`'),
  noParentheses: withText('Write the method with its parentheses'),
  notCapitals: withText('Write the constant in capitals'),
  notOneConstant: withText('Put only one constant in `<constant>`'),
  notOnePath: withText('Put only the path in `<filename>`'),
};

/** For each element, the forms that are tried in turn. The first that matches names the fault, if there is one. */
const FORMS = new Map<string, readonly (readonly [RegExp, (keyof typeof MESSAGES)?])[]>([
  [
    'classname',
    [
      [whole(CLASS)],
      [/::\w+\(/, 'methodAsClass'],
      [/::\$/, 'variableAsClass'],
      [/::[A-Z][A-Z\d_]*$/, 'constantAsClass'],
      [/^/, 'notOneClass'],
    ],
  ],
  [
    'varname',
    [
      [whole(String.raw`${OWNER}\$${NAME}(?:->${NAME}|\[[^\]]*\])*`)],
      [whole(OWNER + NAME), 'noDollar'],
      [/^/, 'notOneVariable'],
    ],
  ],
  [
    'methodname',
    [
      [/^[^()]*\([^()]*\)[^()]*\(/, 'notOneMethod'],
      [whole(String.raw`${SIGNATURE_START}(?:${CLASS}::|\$${NAME}->)?${NAME} ?\(.*\)(?: ?: ?\S+)?`)],
      [whole(OWNER + NAME), 'noParentheses'],
      [/^/, 'notOneMethod'],
    ],
  ],
  [
    'constant',
    [
      [whole(String.raw`(?:${CLASS}(?:::|\\))?[A-Z_][A-Z\d_]*\*?`)],
      [whole(OWNER + NAME), 'notCapitals'],
      [/^/, 'notOneConstant'],
    ],
  ],
  // A path may hold spaces, but hardly before its first slash, after its extension, or around a small word.
  ['filename', [[/^[^/\\ ]+ |\.\w{1,5},? | (?:the|file|folder|directory|and|or)(?: |$)/, 'notOnePath']]],
]);

export default defineRule({
  name: 'docbook-inline-content',
  description:
    'Requires `classname`, `varname`, `methodname`, `constant` and `filename` to hold one name of that kind and nothing else. The manual styles and indexes the whole content as that name. A variable has its `$`, a method its parentheses, and a constant is in capitals.',
  language: 'xml',
  messages: MESSAGES,
  example: {
    bad: '<para>Call <methodname>reserve</methodname>.</para>\n',
    good: '<para>Call <methodname>reserve()</methodname>.</para>\n',
  },
  create({ document, report }) {
    /** Undefined where markup or an entity hides a part of it. */
    function plainTextOf({ children }: XmlElement): string | undefined {
      if (children.length !== 1 || children[0].kind !== 'text') return undefined;
      const text = document
        .text(children[0])
        .replaceAll('&gt;', '>')
        .replace(/&(?:amp|lt|quot|apos);/g, '?');
      return text.includes('&') ? undefined : text.replace(/[ \t\r\n]+/g, ' ').trim();
    }

    return {
      element(element) {
        const forms = FORMS.get(element.name);
        // In a synopsis, the stylesheet adds the sigil and the parentheses.
        if (!forms || element.isVerbatim || element.parent?.name.endsWith('synopsis')) return;
        const text = plainTextOf(element);
        const id = text && forms.find(([form]) => form.test(text))?.[1];
        if (id) report({ at: element, id, facts: { text } });
      },
    };
  },
});
