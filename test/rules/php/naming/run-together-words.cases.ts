import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('function hashtable() {} function checkboxes() {} function readonly() {}'),
    quiet(
      '$valid = $squid = $android = $parcel_id = $uuid = 1; function getusername() {} function settings() {} function getname() {} function address() {}',
    ),
  ],
  invalid: [
    loud('function «orderhistory»() {} function placeholder() {} function database() {}'),
    loud('function «getmaxweight»() {}'),
    loud('function «fetchordertotal»() {} function «hasopenorders»() {}'),
    loud(
      'function «getorderlines»(«$customerid», «$pageids») {}',
      {},
      { messages: ['`get`, `order`, `lines`', '`customer`, `id`', '`page`, `ids`'] },
    ),
  ],
};
