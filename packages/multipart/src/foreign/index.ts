export { removeForeign } from './content.js';
export { foreignFiles } from './files.js';
export { liveRequests } from './live-requests.js';
export { filesOf } from './origin.js';
export { type ForeignOptions, foreignVetter } from './vetter.js';
