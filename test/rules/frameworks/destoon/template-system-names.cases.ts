import { loud } from '../../../support/markup-cases.js';

export default {
  valid: ['{DT_PATH}{path}{$module}{$category[name]}{$MODULE[1][name]}'],
  invalid: [loud('{«Dt_Skin»}'), loud("{f(«$Category»[$t[id]]['catname'])}")],
};
