import { doc } from '../../../support/docblock-cases.js';
import { fixes, passes } from '../../../support/php-cases.js';

const F = 'function f($a, $long) {}';

export default {
  valid: [
    passes(doc('@param Box    $a    One.', '@param string $long Two', '  and more.') + F),
    passes(doc('@param Box $a One.', '@param Box $long Two.') + F, { descriptions: false }),
    passes(doc('@param Box\t$a    One.', '@param Boxes $long Two.') + F, {}, { tabWidth: 4 }),
    passes(doc('@param Bé $a    One.', '@param Bag $long Two.') + F),
  ],
  invalid: [
    fixes(
      doc('@param Box« $a»    One', '                and more.', '@param string $long Two.') + F,
      doc('@param Box    $a    One', '                   and more.', '@param string $long Two.') + F,
    ),
    fixes(
      doc('@param Box $a« One.»', '@param Box $long«   Two»', ' or so.') + F,
      doc('@param Box $a    One.', '@param Box $long Two', ' or so.') + F,
    ),
    fixes(doc('@param Box«$a» One.') + F, doc('@param Box $a One.') + F),
    fixes(
      '\n/**\n * @param Box $a One\n *«   two»\n *«                   three.»\n */\n' + F,
      doc('@param Box $a One', '              two', '              three.') + F,
      { continuation: true },
    ),
  ],
};
