// For the framework adapters only. None of this is public API.

export { followResponse } from './follow-response.js';
export * from './foreign/index.js';
export { createMethods, routesOf } from './methods.js';
export { receive } from './receive.js';
export { nodeCarrier } from './request/carrier.js';
export { dtoRoute, type Route } from './route.js';
export { rulesIn, type Settings, settingsOf } from './settings.js';
export { Wording } from './wording.js';
