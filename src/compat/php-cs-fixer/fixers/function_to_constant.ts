import simplerCall from '../../../../rules/php/syntax/simpler-call.js';
import { defineFixer, use } from '../fixer.js';

const CALLS: Readonly<Record<string, { name: string; replacement: string }>> = {
  get_class: { name: 'get_class', replacement: 'self::class' },
  get_class_this: { name: 'get_class', replacement: 'static::class' },
};

export default defineFixer('function_to_constant', {
  uses: ({ functions }) => [
    use(
      simplerCall,
      { ignore: [] },
      functions.map((name) => ({ id: 'simpler', when: CALLS[name] ?? { name } })),
    ),
  ],
});
