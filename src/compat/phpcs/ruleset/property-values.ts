import type { PropertyValue } from '../property.js';
import { childrenNamed, type Element } from './xml.js';

type Entry = readonly [key: string | undefined, value: string];

/** The value of a `<property>`. With `extend`, an array adds to the value so far. */
export function propertyValue(property: Element, soFar: PropertyValue | undefined): PropertyValue {
  const { type, value = '', extend } = property.attributes;
  if (type !== 'array') return value;
  const elements = childrenNamed(property, 'element');
  const entries = [
    ...(extend === 'true' ? entriesOf(soFar) : []),
    ...(elements.length > 0
      ? elements.map(({ attributes }): Entry => [attributes.key, attributes.value ?? ''])
      : inlineEntries(value)),
  ];
  if (entries.every(([key]) => key === undefined)) return entries.map(([, item]) => item);
  return Object.fromEntries(entries.map(([key, item]) => (key === undefined ? [item, 'null'] : [key, item])));
}

function entriesOf(value: PropertyValue = []): Entry[] {
  if (typeof value === 'string') return inlineEntries(value);
  return Array.isArray(value) ? value.map((item) => [undefined, item]) : Object.entries(value);
}

/** The form before PHP_CodeSniffer 3.3: `a=>b,c=>d`. */
function inlineEntries(text: string): Entry[] {
  return text
    .split(',')
    .filter((item) => item.trim() !== '')
    .map((item) => item.split('=>').map((part) => part.trim()))
    .map(([first, second]) => (second === undefined ? [undefined, first] : [first, second]));
}
