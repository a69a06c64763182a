import type { TaskModule } from '../worker/protocol.ts';
import * as exporting from './exporting/tasks.ts';
import * as opening from './opening/tasks.ts';
import * as saving from './saving/tasks.ts';
import * as scaling from './scaling/tasks.ts';

export const tasks = { ...opening, ...scaling, ...exporting, ...saving } satisfies TaskModule;
