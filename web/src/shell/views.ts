import { Workbench } from '../base/workbench.tsx';
import { views as course } from '../course/views.ts';
import { views as paper } from '../paper/views.ts';
import { HOME, type View } from './navigation.ts';

export const home: View = {
  id: HOME,
  title: 'Base',
  group: 'Find',
  summary: 'The table, its logic and its rules.',
  component: Workbench,
};

export const views: readonly View[] = [home, ...paper, ...course];
