import type { Readable } from 'node:stream';
import type { VettedFile } from '@filevet/core';

/** What is known of a file before its bytes arrive. */
export interface IncomingFile {
  fieldname: string;
  originalname: string;
  encoding: string;
  /** The MIME type that the client sent. It can be false. */
  mimetype: string;
}

/** A checked file, as a storage engine receives it. */
export interface StreamedFile extends VettedFile {
  stream: Readable;
}

/** multer's storage interface. The parameters are loose so that any engine typed for multer fits. */
export interface StorageEngine {
  /** Reads `file.stream`, and calls back with fields to add to the file. */
  _handleFile(request: unknown, file: StreamedFile, callback: (error?: unknown, info?: object) => void): void;
  /** Removes what `_handleFile` stored, if the request fails later. */
  _removeFile(request: unknown, file: StreamedFile, callback: (error: Error | null) => void): void;
}

/** What filevet's own engines are told beside the file. */
export interface StorageInfo {
  /** An engine that moves the file away says so here. */
  readonly spool: { readonly path: string; isOnDisk: boolean };
  /** The extension and type to store it under. */
  readonly ext: string;
  readonly mime: string;
}

export const STORAGE_INFO: unique symbol = Symbol.for('filevet.handover');

export const storageInfoOf = (file: object): StorageInfo | undefined =>
  (file as { [STORAGE_INFO]?: StorageInfo })[STORAGE_INFO];

/** Marks a `_handleFile` that calls none of the user's code. */
export const IN_ANY_ORDER: unique symbol = Symbol.for('filevet.in-any-order');
