export { removeForeign } from './content.js';
export { foreignFiles } from './files.js';
export { followRequest, watchRequests } from './live-requests.js';
export { foreignVetter } from './vetter.js';
