// The long spelling of the types in docblocks, with `integer` and `boolean`.

const OWN_NAMES = 'array boolean callable float integer mixed object resource string'.split(' ');

const LONG_NAMES = new Map([
  ...OWN_NAMES.map((name): [string, string] => [name, name]),
  ['bool', 'boolean'],
  ['int', 'integer'],
  ['double', 'float'],
  ['real', 'float'],
]);

/** Of one member of a union. In `array(key => value)`, also of the key and the value. */
export function longName(type: string): string {
  const content = /^array\(([^()]*)\)?$/i.exec(type)?.[1].trim();
  if (content === undefined) return LONG_NAMES.get(type.toLowerCase()) ?? type;
  const parts = content.split('=>').map((part) => longName(part.trim()));
  return content === '' ? 'array' : `array(${parts.join(' => ')})`;
}
