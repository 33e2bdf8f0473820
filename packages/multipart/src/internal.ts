// For the framework adapters only. None of this is public API.

export { Localizer } from './errors/localizer.js';
export { removeForeign } from './foreign/content.js';
export { foreignFiles } from './foreign/files.js';
export { liveRequests } from './foreign/live-requests.js';
export { filesOf } from './foreign/origin.js';
export { type ForeignOptions, foreignVetter } from './foreign/vetter.js';
export { createMethods, routesOf } from './methods.js';
export { dtoRoute, type Route } from './options/route.js';
export { rulesIn, type Settings, settingsOf } from './options/settings.js';
export { nodeAdapter } from './parsing/request-adapter.js';
export { followResponse } from './pipeline/follow-response.js';
export { receive } from './pipeline/receive.js';
