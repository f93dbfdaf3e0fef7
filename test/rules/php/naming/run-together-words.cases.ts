import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('function hashtable() {} function checkboxes() {} function readonly() {}'),
    passes(
      '$valid = $squid = $android = $parcel_id = $uuid = 1; function getusername() {} function settings() {} function getname() {} function address() {}',
    ),
  ],
  invalid: [
    reports('function «orderhistory»() {} function placeholder() {} function database() {}'),
    reports('function «getmaxweight»() {}'),
    reports('function «fetchordertotal»() {} function «hasopenorders»() {}'),
    reports(
      'function «getorderlines»(«$customerid», «$pageids») {}',
      {},
      { messages: ['`get`, `order`, `lines`', '`customer`, `id`', '`page`, `ids`'] },
    ),
  ],
};
