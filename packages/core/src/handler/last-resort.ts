import { standardError } from '#outputs';
import { WARNING } from '../levels.ts';
import { OutputHandler } from './output-handler.ts';

/** Writes the warnings and errors of a program that has set up no handler. */
export class LastResortHandler extends OutputHandler {
  static override name = 'LastResortHandler';

  constructor() {
    super({ level: WARNING });
    this.stream = standardError();
  }
}
