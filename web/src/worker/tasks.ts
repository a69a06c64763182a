import { tasks as course } from '../course/tasks.ts';
import { tasks as files } from '../files/tasks.ts';
import { tasks as paper } from '../paper/tasks.ts';
import { tasks as store } from '../store/tasks.ts';

export const tasks = { ...store, ...files, ...paper, ...course };
export type Tasks = typeof tasks;
