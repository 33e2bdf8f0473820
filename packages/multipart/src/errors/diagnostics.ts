import { channel } from 'node:diagnostics_channel';

/** The event that is published on `filevet:file` for each checked file. It does not contain the file's name. */
export interface FileEvent {
  readonly field: string;
  readonly ok: boolean;
  /** The code of the first issue, if there is one. */
  readonly code: string | undefined;
  /** The detected MIME type. It is undefined if the file was refused for its size before detection. */
  readonly mime: string | undefined;
  /** Bytes received. */
  readonly size: number;
  /** Milliseconds spent on the checks. */
  readonly duration: number;
}

/** Published on `filevet:request` for each multipart request. */
export interface RequestEvent {
  readonly ok: boolean;
  readonly code: string | undefined;
  readonly status: number | undefined;
  readonly error: unknown;
  readonly files: number;
  /** Bytes of files and fields received. */
  readonly size: number;
  /** Milliseconds from the start of the body to the end of storing. */
  readonly duration: number;
}

/**
 * The event that is published on `filevet:warning` for an error that does not fail a request, or that follows another
 * error.
 */
export interface WarningEvent {
  readonly during: 'remove' | 'sweep' | 'counters';
  readonly error: unknown;
}

const files = channel('filevet:file');
const requests = channel('filevet:request');
const warnings = channel('filevet:warning');

export const publishFile = (event: FileEvent): void => files.publish(event);

export const publishRequest = (event: RequestEvent): void => requests.publish(event);

/** A handler for a rejection that has nowhere else to go. */
export function warn(during: WarningEvent['during']): (error: unknown) => void {
  return (error) => warnings.publish({ during, error } satisfies WarningEvent);
}
