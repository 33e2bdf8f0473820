/** The parts of Node's request that show whether a parser has run. */
export interface NodeRequest {
  readonly headers?: { readonly 'content-type'?: string; readonly 'content-length'?: string };
  readonly readableDidRead?: boolean;
  readonly readableEnded?: boolean;
  readonly body?: unknown;
}

export const hasMultipartType = (headers: NodeRequest['headers']): boolean =>
  /^\s*multipart\//i.test(headers?.['content-type'] ?? '');

/** Whether a request has a multipart body that no parser has split. A host may have read it into a buffer. */
export function hasUnreadForm({ headers, readableDidRead, readableEnded, body }: NodeRequest): boolean {
  if (!hasMultipartType(headers) || headers?.['content-length'] === '0') return false;
  return (readableDidRead === false && !readableEnded) || ArrayBuffer.isView(body);
}
