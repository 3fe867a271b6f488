/** Where a handler's text goes. */
export interface Output {
  /** Whether a person reads it on a terminal. */
  readonly isTTY: boolean;
  /** The file, if it is one. */
  readonly path?: string | undefined;
  /** How many records it has taken and not yet written. */
  readonly queued?: number | undefined;
  /**
   * Writes whole lines, or throws. Bytes are UTF-8, and are the caller's again afterwards.
   * `record` is only for naming in a failure that is reported later.
   */
  write(data: string | Uint8Array, levelno: number, record?: unknown): void;
  flush(): void | Promise<void>;
  /** Gives up what is open. A later write opens it again. */
  close(): void;
}

/** Anything that takes text, such as `process.stdout` or a Node stream. */
export interface TextStream {
  write(text: string, ...rest: never[]): unknown;
  flush?(): unknown;
  isTTY?: boolean | undefined;
}

/** How a stream is written. */
export interface StreamOutputOptions {
  /** How long a write waits for a stalled reader. Unlimited by default. */
  maxBlockMs?: number | undefined;
  /** Takes a failure that the stream reports after `write` has returned, and how many records it cost, if not 1. */
  onError(error: unknown, lost?: number): void;
}

/** How a file is opened, with Python's values. */
export interface FileOutputOptions {
  mode?: string | undefined;
  encoding?: string | undefined;
  errors?: string | undefined;
  /** The permissions of a file that is created, such as `0o600`, whatever the umask. */
  fileMode?: number | undefined;
  /** Has the disk take each write before it returns. */
  fsync?: boolean | undefined;
  /** Opens at the first write. */
  delay?: boolean | undefined;
}
