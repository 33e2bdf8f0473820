import * as filevet from 'filevet';
import { verdicts } from './verdicts.cjs';

export default { fetch: async () => Response.json(await verdicts(filevet)) };
