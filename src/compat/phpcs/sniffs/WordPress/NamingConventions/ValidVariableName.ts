import snakeCaseUses from '../../../../../../rules/php/naming/snake-case-uses.js';
import { defineSniff, property, use } from '../../../sniff.js';

// WordPress itself sets these names.
// prettier-ignore
const CORE_VARIABLES = [
  'EZSQL_ERROR', 'GETID3_ERRORARRAY', 'is_IE', 'is_IIS', 'is_macIE', 'is_NS4', 'is_winIE', 'PHP_SELF', 'post_ID',
  'tag_ID', 'user_ID',
];
const CORE_PROPERTIES = ['cat_ID', 'comment_author_IP', 'comment_ID', 'comment_post_ID', 'ID', 'post_ID'];

export default defineSniff('WordPress.NamingConventions.ValidVariableName', {
  properties: { allowed_custom_properties: property.list([], { samples: [['netTotal']] }) },
  uses: ({ allowed_custom_properties: custom }) => [
    use(snakeCaseUses, { variables: CORE_VARIABLES, properties: [...CORE_PROPERTIES, ...custom] }, [
      { id: 'notSnakeCase', when: { use: 'variable' }, code: 'VariableNotSnakeCase' },
      { id: 'notSnakeCase', when: { use: 'inString' }, code: 'InterpolatedVariableNotSnakeCase' },
      { id: 'notSnakeCase', when: { use: 'property' }, code: 'UsedPropertyNotSnakeCase' },
      { id: 'notSnakeCase', when: { use: 'declaredProperty' }, code: 'PropertyNotSnakeCase' },
    ]),
  ],
});
