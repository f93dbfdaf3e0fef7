import { reportsProgram, program } from '../../support/sql-cases.js';

export default {
  valid: [
    program("$db = new PDO('sqlite:a');"),
    program("mysqli_connect(); mysqli_set_charset($a, 'gbk'); run('SET SESSION sql_mode = \"\"');"),
  ],
  invalid: [
    reportsProgram("«mysql_pconnect»(); run('SET NAMES gbk'); // sql_mode=''", { messages: ['SQL mode'] }),
    reportsProgram("$db = new «PDO»('mysql:host=a'); run(\"SET sql_mode=''\");", { messages: ['SET NAMES'] }),
  ],
};
