import { readFileSync, writeFileSync } from 'node:fs';
import { program } from './rounds.ts';

/** Saves the tutorial's `logging.yaml` in the folder, and returns its path. */
export function saveTutorialConfig(folder: string): string {
  const tutorial = readFileSync(program('../../../docs/tutorial.md'), 'utf8');
  const path = `${folder}/logging.yaml`;
  writeFileSync(path, /```yaml\n(.*?)```/s.exec(tutorial)?.[1] ?? '');
  return path;
}
