/** A class in PSR-12. */
export const psr12Class = (name: string) => `<?php

namespace Shop;

class ${name}
{
    public function addItem($itemName, $unitPrice)
    {
        if ($unitPrice > 0) {
            $this->store($itemName, 'paid', [$unitPrice, 'net']);
        } else {
            $this->store($itemName, 'free', [0, 'none']);
        }
    }

    public function totalOf($itemList)
    {
        foreach ($itemList as $listItem) {
            $this->count($listItem, 'one');
        }
    }
}
`;

/** The same with tabs, braces on the same line, padded parentheses and snake_case. */
export const paddedClass = (name: string) =>
  psr12Class(name)
    .replaceAll('    ', '\t')
    .replace(/\n\t*\{/g, ' {')
    .replace(/\((.*)\)/g, '( $1 )')
    .replace(/([a-z])([A-Z])(?=\w*[(, );])/g, (all, a, b, at, text) =>
      text.lastIndexOf('class ', at) > text.lastIndexOf('\n', at) ? all : `${a}_${b.toLowerCase()}`,
    );

export const codeIgniterClass = (name: string) => `<?php

class ${name} {

\tpublic function add_item($item_name)
\t{
\t\tif ( ! $item_name OR $this->is_full)
\t\t{
\t\t\treturn FALSE;
\t\t}
\t\telse
\t\t{
\t\t\treturn TRUE;
\t\t}
\t}
}
`;

export const twoSpaceClass = (name: string) => psr12Class(name).replaceAll('    ', '  ');

export const classes = (write: (name: string) => string, count = 8, folder = 'src') =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`${folder}/Cart${index}.php`, write(`Cart${index}`)]),
  );

/** A part of a plugin that passes WordPress-Core. */
export const pluginFile = (name: string) => `<?php

function ${name.toLowerCase()}_add_item( $item_name, $unit_price ) {
\tif ( ! $item_name || 0 === $unit_price ) {
\t\treturn array( 'none', 0 );
\t}
\treturn apply_filters( 'shop_item', $item_name, $unit_price );
}
`;

export const plugin = (write = pluginFile, count = 8) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`inc/cart-${index}.php`, write(`Cart${index}`)]));
