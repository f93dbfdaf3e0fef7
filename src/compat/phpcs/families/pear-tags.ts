// The tags that PEAR asks of the docblocks of files and classes.
import type { RuleUse } from '../../use.js';
import { codePerTag, useTagList } from './docblocks.js';

const ORDER = 'category package subpackage author copyright license version link see since deprecated'.split(' ');
const REQUIRED = ['category', 'package', 'author', 'license', 'link'];
const SINGLE = ['category', 'package', 'subpackage', 'license', 'version', 'since', 'deprecated'];

/** Words that start with a capital, joined by underscores. */
const NAME = { pattern: '^[A-Z][^ _]*(_+[^a-z _][^ _]*)*_*$', example: 'Capitalized_Words' };
const YEARS = /^(\d{4})(.)(\d{4}) ./;

const FORMS = {
  category: NAME,
  package: NAME,
  subpackage: NAME,
  author: {
    pattern: '^[^<]*\\s<[\\w+-]([\\w.+-]*[\\w+-])?@[^\\W_][\\w.-]*[^\\W_]\\.[A-Za-z]{2,}>$',
    example: 'Name <name@example.com>',
  },
  copyright: { pattern: '^\\d{4}(-\\d{4})? .', example: '2001-2005 Holder' },
  license: { pattern: '\\S\\s+\\S', example: 'https://example.com/license Name' },
};

/** `InvalidCopyright`, for years in falling order, is not checked. */
export const PEAR_TAG_CODES = { warnings: ['InvalidCopyright', 'InvalidVersion'], otherCodes: ['InvalidCopyright'] };

export const PEAR_FILE = { allowPreamble: true, includesTakeDocblock: false };

export function usePearTags(kind: 'files' | 'classes', version: { pattern: string; example: string }): RuleUse {
  const template = { required: REQUIRED, single: SINGLE, withValue: ORDER, order: ORDER };
  const hasLetter = (value: string): boolean => /[A-Za-z]/.test(value);
  return useTagList({ ...PEAR_FILE, ...template, kinds: [kind], forms: { ...FORMS, version } }, [
    ...codePerTag('missing', REQUIRED, 'Missing*Tag'),
    ...codePerTag('repeated', SINGLE, 'Duplicate*Tag'),
    ...codePerTag('empty', ORDER, 'Empty*Tag'),
    ...codePerTag('misplaced', ORDER, '*TagOrder'),
    { id: 'wrongValue', when: { tag: 'category' }, code: 'InvalidCategory' },
    { id: 'wrongValue', when: ({ tag, value }) => tag === 'package' && hasLetter(value), code: 'InvalidPackage' },
    { id: 'wrongValue', when: ({ tag, value }) => tag === 'package' && !hasLetter(value), code: 'InvalidPackageValue' },
    { id: 'wrongValue', when: { tag: 'subpackage' }, code: 'InvalidSubpackage' },
    { id: 'wrongValue', when: { tag: 'author' }, code: 'InvalidAuthors' },
    { id: 'wrongValue', when: ({ tag, value }) => tag === 'copyright' && YEARS.test(value), code: 'CopyrightHyphen' },
    {
      id: 'wrongValue',
      when: ({ tag, value }) => tag === 'copyright' && !YEARS.test(value),
      code: 'IncompleteCopyright',
    },
    { id: 'wrongValue', when: { tag: 'license' }, code: 'IncompleteLicense' },
    { id: 'wrongValue', when: { tag: 'version' }, code: 'InvalidVersion' },
  ]);
}
