import * as filevet from 'filevet';
import { heavyChecks } from '../../heavy.cjs';

export const dynamic = 'force-dynamic';
export const GET = async () => Response.json(await heavyChecks(filevet));
