import { reports } from '../../../support/markup-cases.js';

export default {
  valid: ['{DT_PATH}{path}{$module}{$category[name]}{$MODULE[1][name]}'],
  invalid: [reports('{«Dt_Skin»}'), reports("{f(«$Category»[$t[id]]['catname'])}")],
};
