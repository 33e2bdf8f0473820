// A request body can spell out every field of a file on disk. A path is followed only with proof that a parser wrote it.

import { EventEmitter } from 'node:events';
import type { IncomingHttpHeaders } from 'node:http';
import { isVettedFile } from '@filevet/core';
import { hasMultipartType, isObject } from '@filevet/core/internal';
import { type ForeignFields, type ForeignFile, foreignFiles, heldBytes, statedPath } from './files.js';

/** A request on which an upload parser may have left its files. */
export interface ParsedRequest {
  readonly headers?: IncomingHttpHeaders;
  readonly body?: unknown;
  readonly file?: unknown;
  readonly files?: unknown;
}

const trusted = new WeakSet<object>();

export function filesOf({ file, files }: ParsedRequest): ForeignFile[] {
  // With @fastify/multipart these two are methods.
  return foreignFiles([file, files].filter(isObject));
}

/** Notes that the very objects in a request's `file` and `files` came from its parser. */
export function trustFilesOf(request: ParsedRequest): void {
  const { headers, body } = request;
  const uploads = filesOf(request).map(({ upload }) => upload);
  if (hasMultipartType(headers)) {
    for (const upload of uploads.filter(isObject)) trusted.add(upload);
    return;
  }
  // Without a form to parse, it is the application that put them there, and it may have taken them from the body.
  const onDisk = uploads.filter(statedPath);
  const clientText = valuesIn(onDisk.length > 0 && body);
  for (const upload of onDisk) if (!clientText.has(statedPath(upload))) trusted.add(upload);
}

/** Whether an upload, and so its path, is known to be a parser's. No body can hold a function, an emitter or filevet's mark. */
export function isFromParser(upload: ForeignFields): boolean {
  const isExpressFileupload = typeof upload.mv === 'function';
  const isFormidable = upload instanceof EventEmitter;
  // One that was vetted by its bytes has only carried its path along.
  const wasVettedOnDisk = isVettedFile(upload) && !heldBytes(upload);
  return trusted.has(upload) || isExpressFileupload || isFormidable || wasVettedOnDisk;
}

function valuesIn(body: unknown): Set<unknown> {
  const values = new Set([body]);
  // A Set's loop reaches what is added to it meanwhile.
  for (const value of values) {
    if (isObject(value) && !ArrayBuffer.isView(value)) for (const inner of Object.values(value)) values.add(inner);
  }
  return values;
}
