import type { TaskModule } from '../worker/protocol.ts';
import { tasks as concepts } from './concepts/tasks.ts';
import { tasks as exercises } from './exercises/tasks.ts';
import { tasks as tour } from './tour/tasks.ts';

export const tasks = { ...concepts, ...exercises, ...tour } satisfies TaskModule;
