import { defineRule, quote, type XmlElement } from '../../src/rule-api.js';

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

/** For each element, the forms that are tried in turn. The first that matches gives the remark, or none. */
const FORMS = new Map<string, readonly (readonly [RegExp, string?])[]>([
  [
    'classname',
    [
      [whole(CLASS)],
      [/::\w+\(/, 'Use `<methodname>` for a method'],
      [/::\$/, 'Use `<varname>` for a variable'],
      [/::[A-Z][A-Z\d_]*$/, 'Use `<constant>` for a constant'],
      [/^/, 'Put only the name of a class in `<classname>`'],
    ],
  ],
  [
    'varname',
    [
      [whole(String.raw`${OWNER}\$${NAME}(?:->${NAME}|\[[^\]]*\])*`)],
      [whole(OWNER + NAME), 'Write the variable with its `$`'],
      [/^/, 'Put only one variable in `<varname>`'],
    ],
  ],
  [
    'methodname',
    [
      [/^[^()]*\([^()]*\)[^()]*\(/, 'Put only one method in `<methodname>`'],
      [whole(String.raw`${SIGNATURE_START}(?:${CLASS}::|\$${NAME}->)?${NAME} ?\(.*\)(?: ?: ?\S+)?`)],
      [whole(OWNER + NAME), 'Write the method with its parentheses'],
      [/^/, 'Put only one method in `<methodname>`'],
    ],
  ],
  [
    'constant',
    [
      [whole(String.raw`(?:${CLASS}(?:::|\\))?[A-Z_][A-Z\d_]*\*?`)],
      [whole(OWNER + NAME), 'Write the constant in capitals'],
      [/^/, 'Put only one constant in `<constant>`'],
    ],
  ],
  // A path may hold spaces, but hardly before its first slash, after its extension, or around a small word.
  [
    'filename',
    [[/^[^/\\ ]+ |\.\w{1,5},? | (?:the|file|folder|directory|and|or)(?: |$)/, 'Put only the path in `<filename>`']],
  ],
]);

export default defineRule({
  name: 'docbook-inline-content',
  description:
    'Puts in `classname`, `varname`, `methodname`, `constant` and `filename` one name of that kind and nothing else: a variable with its `$`, a method with its parentheses, a constant in capitals.',
  language: 'xml',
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
        const remark = text && forms.find(([form]) => form.test(text))?.[1];
        if (remark) report({ at: element, message: `${remark}: ${quote(text)}.` });
      },
    };
  },
});
