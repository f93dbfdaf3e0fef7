import hyphenatedFileName from '../../../../../../rules/frameworks/wordpress/hyphenated-file-name.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('WordPress.Files.FileName', {
  properties: {
    is_theme: property.boolean(false),
    strict_class_file_names: property.boolean(true),
    custom_test_classes: property.list([], { samples: [['Shop\\Base_Test']] }),
  },
  uses: ({ is_theme: theme, strict_class_file_names: classes, custom_test_classes: testClasses }) => [
    use(hyphenatedFileName, { theme, classes, testClasses }, [
      { id: 'notHyphenated', code: 'NotHyphenatedLowercase' },
      { id: 'notNamedAfterClass', code: 'InvalidClassFileName' },
      { id: 'noTemplateSuffix', code: 'InvalidTemplateTagFileName' },
    ]),
  ],
});
