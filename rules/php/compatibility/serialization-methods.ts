import { defineRule, quote } from '../../../src/rule-api.js';

const SUCCESSORS = new Map([
  ['__sleep', '__serialize'],
  ['__wakeup', '__unserialize'],
]);
const SUCCESSORS_SINCE = 704;

export default defineRule({
  name: 'serialization-methods',
  description:
    'Requires `__serialize()` and `__unserialize()` in place of `__sleep()` and `__wakeup()`, from PHP 7.4 on. The old pair is being phased out. A class that has both forms is left alone. There is no fix, since the new methods take and return other data.',
  language: 'php',
  messages: {
    oldMethod: ({ name, successor }: { name: string; successor: string }) =>
      `Replace ${quote(`${name}()`)} with ${quote(`${successor}()`)}.`,
  },
  example: {
    bad: '<?php\nclass Cart\n{\n    public function __wakeup() {}\n}\n',
    good: '<?php\nclass Cart\n{\n    public function __unserialize(array $data) {}\n}\n',
  },
  create: ({ phpVersion, report }) => ({
    nodes: {
      class({ members }) {
        if (phpVersion < SUCCESSORS_SINCE) return;
        const methods = members.filter((member) => member.kind === 'method');
        for (const { name: at } of methods) {
          const successor = SUCCESSORS.get(at.name.toLowerCase());
          if (successor && !methods.some(({ name }) => name.name.toLowerCase() === successor))
            report({ at, id: 'oldMethod', facts: { name: at.name, successor } });
        }
      },
    },
  }),
});
