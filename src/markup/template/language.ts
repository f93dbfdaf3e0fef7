import type { Language } from '../../text/language.js';
import { callsOf } from './code.js';
import { sameMeaning } from './meaning.js';
import type { TemplateVisitor } from './nodes.js';
import { TemplateDocument } from './template-document.js';

export const template: Language<TemplateDocument, TemplateVisitor> = {
  parse: (source) => new TemplateDocument(source),
  walk(document, visitors) {
    for (const tag of document.tags.items) {
      for (const visitor of visitors) visitor.tag?.(tag);
      for (const call of callsOf(tag)) for (const visitor of visitors) visitor.call?.(call);
    }
    for (const visitor of visitors) visitor.file?.();
  },
  sameMeaning,
};
