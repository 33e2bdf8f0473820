// For the framework adapters only. None of this is public API.

export { refused, serverFault, withoutCause } from './errors/errors.js';
export { Localizer } from './errors/localizer.js';
export { removeForeign } from './foreign/content.js';
export { foreignFiles } from './foreign/files.js';
export { liveRequests } from './foreign/live-requests.js';
export { filesOf } from './foreign/origin.js';
export { type ForeignOptions, foreignVetter } from './foreign/vetter.js';
export { createMethods, routesOf } from './methods.js';
export type { FieldPlan } from './options/field-plan.js';
export { warnOfIgnoredOptions } from './options/mistakes.js';
export { dtoRoute, type Route } from './options/route.js';
export { rulesIn, type Settings, settingsOf } from './options/settings.js';
export {
  type FastifyServer,
  fastifyAdapter,
  letMultipartThrough,
  letRawThrough,
  RAW_ROUTE_CONFIG,
  wasLetThrough,
} from './parsing/fastify-body.js';
export { fetchAdapter, nodeAdapter, type RequestAdapter } from './parsing/request-adapter.js';
export { followResponse } from './pipeline/follow-response.js';
export type { Outcome } from './pipeline/outcome.js';
export { receive } from './pipeline/receive.js';
export { receiveTyped } from './pipeline/receive-typed.js';
export type { HandlerType, OptionalFile, RequiredFile, TypedMethods } from './typed-methods.js';
