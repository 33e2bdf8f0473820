// What the plugin and the hooks tell each other. The ESM and the CommonJS build share these symbols.

/** On a request, from `preParsing` on: whether the plugin of its scope answers refusals itself. */
export const ANSWERS_REFUSALS: unique symbol = Symbol.for('filevet.fastify.answers');

/** On an upload hook: the kind of body that it reads. */
export const BODY_KIND: unique symbol = Symbol.for('filevet.fastify.hook');

export interface MarkedRequest {
  [ANSWERS_REFUSALS]?: boolean | null;
}

export interface MarkedHook {
  readonly [BODY_KIND]?: 'form' | 'raw';
}
