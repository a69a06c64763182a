import { availableParallelism } from 'node:os';

/** The test runners would leave one core, or half of them, unused. On two cores that is one worker. */
export const workers = Math.min(availableParallelism(), 8);
