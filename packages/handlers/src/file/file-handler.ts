import type { OptionSpecs } from '@log/core';
import { FileOutput, type FileOutputOptions, readOptions } from '@log/core/extend';
import { type BufferOptions, StreamHandler } from '../stream/stream-handler.ts';
import { readFileMode } from './permissions.ts';

/** The options of a FileHandler. */
export interface FileHandlerOptions extends Omit<BufferOptions, 'maxBlockMs'> {
  /** The file. A missing folder is made, and `~/` is the home folder. */
  filename: string | URL;
  /** `a`, the default, appends; `w` empties the file first; `x` insists on a new one. */
  mode?: string | undefined;
  /** One of Python's names. UTF-8 by default. */
  encoding?: string | undefined;
  /** What becomes of a character that the encoding lacks. `backslashreplace` by default. */
  errors?: string | undefined;
  /** Opens the file at the first record. */
  delay?: boolean | undefined;
  /** The permissions of the files that it creates, as `0o600` or `'600'`. Without it the umask decides. */
  fileMode?: number | string | undefined;
  /** Waits for the disk at each write, so that the lines outlast a power cut. */
  fsync?: boolean | undefined;
}

/** A handler's options as its output takes them. */
export function outputOptions(options: FileHandlerOptions): FileOutputOptions {
  return { ...options, fileMode: readFileMode(options.fileMode) };
}

/**
 * Writes each record to a file before the call returns.
 * @example
 * root.addHandler(new FileHandler('logs/app.log'));
 */
export class FileHandler extends StreamHandler {
  static override name = 'FileHandler';
  static override parameters: readonly string[] = ['filename', 'mode', 'encoding', 'delay', 'errors'];
  static override optionSpecs: OptionSpecs = {
    stream: null,
    maxBlockMs: null,
    filename: { type: 'path', required: true },
    mode: { type: 'string' },
    encoding: { type: 'string' },
    delay: { type: 'boolean' },
    errors: { type: 'string' },
    fileMode: { type: ['integer', 'string'] },
    fsync: { type: 'boolean' },
  };

  /** Throws on an unknown mode, encoding, `errors` value or `fileMode`. */
  static checkOptions(options: FileHandlerOptions): void {
    FileOutput.checkOptions(outputOptions(options));
  }

  /** The file's absolute path. */
  readonly baseFilename: string;
  readonly mode: string;
  readonly encoding: string;
  readonly errors: string;
  readonly delay: boolean;
  protected readonly file: FileOutput;

  constructor(options: FileHandlerOptions | string | URL);
  constructor(...args: unknown[]) {
    const options = readOptions<FileHandlerOptions>(FileHandler, new.target, args);
    super(options);
    try {
      this.file = this.openFile(options);
    } catch (error) {
      super.close();
      throw error;
    }
    this.baseFilename = this.file.path;
    this.mode = options.mode ?? 'a';
    this.encoding = options.encoding ?? 'utf-8';
    this.errors = options.errors ?? 'backslashreplace';
    this.delay = options.delay ?? false;
    this.useOutput(this.file);
  }

  /** Makes the output. The constructor calls it, before a subclass has its own fields. */
  protected openFile(options: FileHandlerOptions): FileOutput {
    return new FileOutput(options.filename, outputOptions(options));
  }
}
