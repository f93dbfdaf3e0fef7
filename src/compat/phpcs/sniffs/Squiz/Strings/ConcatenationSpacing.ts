import concatenationSpacing from '../../../../../../rules/php/layout/concatenation-spacing.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Squiz.Strings.ConcatenationSpacing', {
  properties: { spacing: property.integer(0), ignoreNewlines: property.boolean(false) },
  uses: ({ spacing, ignoreNewlines }) => [
    use(
      concatenationSpacing,
      { spaces: spacing, exact: true, mayBreak: ignoreNewlines },
      [
        // Before PHP 7.3 the end of a heredoc needs its line to itself, so the sniff allows any gap there.
        {
          id: 'aroundDot',
          when: ({ followsHeredoc, after }) => !followsHeredoc || after !== undefined,
          code: 'PaddingFound',
        },
      ],
      { allowTabs: false, trailingComments: true },
    ),
  ],
});
