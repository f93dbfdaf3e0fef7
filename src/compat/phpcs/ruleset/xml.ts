import { SaxesParser } from 'saxes';
import { ConfigError } from '../../../config/config.js';

export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: Element[];
  readonly line: number;
  text: string;
}

/** saxes loads nothing and expands no entity that a doctype declares, so a ruleset can reach nothing else. */
export function parseRulesetXml(path: string, text: string): Element {
  const parser = new SaxesParser();
  const open: Element[] = [{ name: '', attributes: {}, children: [], line: 1, text: '' }];
  const addText = (more: string): void => void (open.at(-1)!.text += more);
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, children: [], line: parser.line, text: '' };
    // What is meant for the fixer alone has no say in what is reported.
    if (attributes['phpcbf-only'] !== 'true') open.at(-1)!.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    throw new ConfigError(`${path}:${parser.line}: This is not valid XML: ${message.replace(/^[\d: ]+/, '')}`);
  });
  parser.write(text).close();
  const [root] = open[0].children;
  if (root?.name !== 'ruleset') throw new ConfigError(`${path}: Expected \`<ruleset>\` as the outermost element.`);
  return root;
}

export const childrenNamed = (element: Element, name: string): Element[] =>
  element.children.filter((child) => child.name === name);
