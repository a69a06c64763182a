// The course that comes with Gradus. Every table in it is invented.
// An answer is resumed by its exercise's title, table, logic, task and note, so keep them as they are.

import {
  EXERCISE,
  type Goal,
  type Project,
  type Semantics,
  type Table,
} from '../../../../wasm/src/internal.ts';
import { tableOf } from '../../examples/table-of.ts';

export interface Lesson {
  readonly title: string;
  /** What it teaches, for the list. */
  readonly topic: string;
  readonly about: string;
  readonly table: Table;
  readonly semantics?: Semantics;
  readonly goal: Goal;
  readonly note: string;
}

const VEHICLES = tableOf(['covered', 'engine', 'wheels'], {
  car: [1, 1, 1],
  moped: [0, 1, 1],
  bicycle: [0, 0, 1],
});

const FRUIT = tableOf(['ripe', 'sweet'], {
  peach: [1, 1],
  plum: [0.5, 0.5],
  grape: [0, 1],
  lime: [0, 0],
});

const DAYS = tableOf(['sunny', 'warm'], {
  Monday: [1, 0.5],
  Tuesday: [1, 1],
  Wednesday: [0.5, 0],
  Thursday: [0, 1],
});

export const COURSE: readonly { readonly part: string; readonly lessons: readonly Lesson[] }[] = [
  {
    part: 'Yes or no',
    lessons: [
      {
        title: 'A first rule',
        topic: 'A rule is true if no row breaks it.',
        about: 'Three invented days',
        table: tableOf(['wet', 'cloudy'], { Monday: [1, 1], Tuesday: [0, 1], Wednesday: [0, 0] }),
        goal: 'complete',
        note: 'A rule is true if every row that has its if-part has its then-part too. One rule is enough here. Which way round does it go?',
      },
      {
        title: 'Rules in a chain',
        topic: 'Leave out what follows from the rest.',
        about: 'Four invented drinks',
        table: tableOf(['sweet', 'cold', 'fizzy'], {
          lemonade: [1, 1, 1],
          juice: [1, 1, 0],
          cocoa: [1, 0, 0],
          tea: [0, 0, 0],
        }),
        goal: 'base',
        note: 'Three simple rules are true here, but one of them follows from the other two. A base has no such rule.',
      },
      {
        title: 'Two conditions',
        topic: 'Some rules need “and” in the if-part.',
        about: 'Six invented houses',
        table: tableOf(['garden', 'garage', 'large'], {
          villa: [1, 1, 1],
          cottage: [1, 0, 0],
          bungalow: [0, 1, 0],
          loft: [0, 0, 1],
          farmhouse: [1, 0, 1],
          townhouse: [0, 1, 1],
        }),
        goal: 'base',
        note: 'No single attribute tells you anything here. Try them in pairs.',
      },
      {
        title: 'Always',
        topic: 'A rule may have no if-part.',
        about: 'Three invented vehicles',
        table: VEHICLES,
        goal: 'base',
        note: 'What all rows have needs no condition: leave the if-part empty, or start the rule with “Always”. There is one more rule to find.',
      },
      {
        title: 'Never together',
        topic: 'From what never occurs, everything follows.',
        about: 'Four invented refreshments',
        table: tableOf(['hot', 'frozen', 'sweet'], {
          tea: [1, 0, 0],
          cocoa: [1, 0, 1],
          sorbet: [0, 1, 1],
          ice: [0, 1, 0],
        }),
        goal: 'base',
        note: 'If no row has the if-part, no row can break the rule, whatever it concludes. Which attributes never meet?',
      },
    ],
  },
  {
    part: 'Degrees, logics and hedges',
    lessons: [
      {
        title: 'Half true',
        topic: 'A rule can promise “at least 0.5”.',
        about: 'Four invented days',
        table: DAYS,
        goal: 'base',
        note: 'Cells are now degrees, and a rule can ask for “at least 0.5” of an attribute. How warm is a fully sunny day, at the least?',
      },
      {
        title: 'One rule, every degree',
        topic: 'A rule also binds rows that half meet it.',
        about: 'Four invented fruits',
        table: FRUIT,
        goal: 'base',
        note: 'A row that meets the if-part to 0.5 must meet the then-part to at least 0.5. So one rule says all there is to say about these fruits.',
      },
      {
        title: 'A hedge',
        topic: 'Under globalization, half is not enough.',
        about: 'The same invented fruits',
        table: FRUIT,
        semantics: { hedge: 'globalization' },
        goal: 'base',
        note: 'The hedge is now globalization: a rule binds only the rows that meet its if-part in full. So half-ripe fruit needs a rule of its own. And what do you know of a fruit that is at least half ripe and fully sweet?',
      },
      {
        title: 'Another logic',
        topic: 'In Gödel logic other rules are true.',
        about: 'The invented days again',
        table: DAYS,
        semantics: { logic: 'godel' },
        goal: 'base',
        note: 'In Gödel logic a degree of 0 meets “at least 0.5” to 0, where Łukasiewicz logic gave 0.5. So Wednesday now breaks “If fully sunny, then at least 0.5 warm”. Look at the days that are at least half sunny and half warm.',
      },
    ],
  },
  {
    part: 'Witnesses',
    lessons: [
      {
        title: 'A witness',
        topic: 'Each if-part shows why its rule is needed.',
        about: 'The invented vehicles again',
        table: VEHICLES,
        goal: 'witnessed',
        note: 'Start from a base. Add to each if-part all that the other rules conclude from it. Then make each then-part list all that follows, the if-part included.',
      },
      {
        title: 'Witnesses with degrees',
        topic: 'The same, with all that you have learnt.',
        about: 'Four invented walks',
        table: tableOf(['steep', 'tiring'], {
          summit: [1, 1],
          ridge: [0.5, 0.5],
          riverside: [0, 0.5],
          dunes: [0, 1],
        }),
        goal: 'witnessed',
        note: 'Two rules are enough. One holds always, and the if-part of the other must obey it, degree and all.',
      },
    ],
  },
];

export const LESSONS = COURSE.flatMap(({ lessons }) => lessons);

export function lessonProject({ title, about, table, semantics, goal, note }: Lesson): Project {
  const page = { description: `${about}.`, view: 'exercises' };
  const views = { [EXERCISE]: { goal, note }, page };
  return { title, active: 'table', table, semantics: semantics ?? {}, views };
}
