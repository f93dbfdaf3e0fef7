const PIECE = /<(\/?)([a-z][\w-]*)((?: [a-z][\w-]*="[^"<>]*")*)(\/?)>|[^<>&]+|&(?:amp|lt|gt);/giy;

export interface WrappingElement {
  readonly name: string;
  readonly attributes: string;
}

/** The element that holds all of a text. Undefined if there is none, or the markup is not plainly well formed. */
export function wrappingElementOf(text: string): WrappingElement | undefined {
  const open: WrappingElement[] = [];
  for (const { 0: piece, 1: closing, 2: name, 3: attributes, 4: selfClosing, index } of text.matchAll(PIECE)) {
    if (closing) {
      const element = open.pop();
      if (element?.name !== name) return undefined;
      if (open.length === 0) return index + piece.length === text.length ? element : undefined;
    } else if (name && !selfClosing) open.push({ name, attributes });
    else if (open.length === 0) return undefined;
  }
  return undefined;
}
