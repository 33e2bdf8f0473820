import * as filevet from 'filevet';
import probe from './heavy.cjs';

probe.heavyChecks(filevet).then((found) => console.log(JSON.stringify(found)));
