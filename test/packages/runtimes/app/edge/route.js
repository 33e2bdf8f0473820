import * as filevet from 'filevet';
import { verdicts } from '../../verdicts.cjs';

export const runtime = 'edge';
export const GET = async () => Response.json(await verdicts(filevet));
