import { receive } from './receive.mjs';
import worker from './worker.mjs';

export default { fetch: (request) => (request.method === 'POST' ? receive(request) : worker.fetch()) };
