import innerTabs from '../../../../../../rules/php/layout/inner-tabs.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Universal.WhiteSpace.DisallowInlineTabs', {
  uses: () => [use(innerTabs, {}, [{ id: 'innerTab', code: 'NonIndentTabsUsed' }])],
});
