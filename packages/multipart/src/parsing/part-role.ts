import { detect, Unknown } from '@filevet/core';
import type { Route } from '../options/route.js';
import type { PartHead } from './part-head.js';

/** `absent` is how a browser sends a file input that was left empty. */
export type Role = 'file' | 'text' | 'json' | 'absent';

/** How much of a part tells a file from text. It is fixed, so that the answer does not depend on the chunks. */
export const SNIFF_SIZE = 1024;

const JSON_TYPE = /^application\/(?:.+\+)?json$/;
const FILE_TYPE = /^(?:image|audio|video)\/|^application\/(?:octet-stream|pdf)$/;

/** What a part is by its headers. Undefined for one with no file name that could still be a file. */
export function roleByHead(name: string, { filename, mimetype }: PartHead, route: Route): Role | undefined {
  if (JSON_TYPE.test(mimetype) && route.takesJson?.(name)) return 'json';
  if (filename || route.raw) return 'file';
  return FILE_TYPE.test(mimetype) || route.targetFor(name) ? undefined : 'text';
}

/** Plain text stays text in a file's field too, where forms put the address of a file that they already have. */
export function roleByContent(name: string, head: PartHead, route: Route, start: Buffer): Role {
  const { filename, mimetype, charset } = head;
  const hasFileType = FILE_TYPE.test(mimetype);
  if (start.length === 0) return hasFileType || filename === '' ? 'absent' : 'text';
  // Where every field takes files, the field says nothing of what was meant.
  const isMeantAsFile = hasFileType || (!route.takesAnyName && (filename === '' || mimetype !== 'text/plain'));
  if (isMeantAsFile && route.targetFor(name)) return 'file';
  if (charset !== undefined || isCleanUtf8(start)) return 'text';
  return hasFileType || isBinary(start, route) ? 'file' : 'text';
}

/** The last character may have been cut in two. */
const isCleanUtf8 = (start: Buffer): boolean => !/\0|\uFFFD(?!$)/.test(start.toString());

function isBinary(start: Buffer, { takesAnyName }: Route): boolean {
  const { type, charset } = detect(start);
  return charset === undefined && (type !== Unknown || (!takesAnyName && start.includes(0)));
}
