// Other people's data, which the repository cannot keep. It lies in a folder beside the clone.
// Only the absence of that whole folder skips a test: a file that is missing from it is a failure.
import { existsSync, readFileSync } from 'node:fs';

const folder = new URL('../../shared/', import.meta.url);

export const hasShared = existsSync(folder);
export const WITHOUT_SHARED = 'it reads other people’s data, and ../shared is absent';

export const readShared = (path: string) => readFileSync(new URL(path, folder));
