import { BLOCKS } from './pages.ts';

/** The code of the tutorial's blocks in one language. */
export const tutorialBlocks = (language: string): string[] =>
  BLOCKS.filter((block) => block.page === 'docs/tutorial.md' && block.language === language).map(
    ({ code }) => code,
  );

const [firstFile = '', shipping] = tutorialBlocks('yaml');

/** The finished service. */
export const SERVICE: string = tutorialBlocks('ts').at(-1) ?? '';

/** Its `logging.yaml`, which ends with the production profile's `root`. */
export const LOGGING_FILE: string = firstFile.slice(0, firstFile.indexOf('overrides:')) + shipping;
