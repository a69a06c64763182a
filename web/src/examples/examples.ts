import type { LogicTables } from '../../../wasm/src/internal.ts';
import { type Document, openDocument } from '../store/document.ts';
import { currentView, isStandalone } from '../store/navigation.ts';
import { tableOf } from './table-of.ts';

export interface Example {
  readonly id: string;
  /** A few words for the menu. */
  readonly hint: string;
  readonly document: Partial<Document> & Pick<Document, 'title'>;
}

/** Summer and winter are incomparable: this lattice is not a chain. */
const SEASONS: LogicTables = {
  degrees: ['never', 'summer', 'winter', 'always'],
  order: [
    ['never', 'summer'],
    ['never', 'winter'],
    ['summer', 'always'],
    ['winter', 'always'],
  ],
  multiplication: [
    ['never', 'never', 'never', 'never'],
    ['never', 'summer', 'never', 'summer'],
    ['never', 'never', 'winter', 'winter'],
    ['never', 'summer', 'winter', 'always'],
  ],
};

/** The page opens on the first. */
export const EXAMPLES: readonly [Example, ...Example[]] = [
  {
    id: 'days',
    hint: 'Three degrees, Łukasiewicz logic',
    document: {
      title: 'Days',
      description: 'Invented days: 0 is no, 0.5 partly, 1 fully.',
      table: tableOf(['sunny', 'warm', 'dry'], {
        Monday: [1, 0, 1],
        Tuesday: [0, 0, 0],
        Wednesday: [0, 0.5, 1],
        Thursday: [0.5, 1, 0.5],
      }),
      semantics: { logic: 'lukasiewicz', degrees: 3 },
    },
  },
  {
    id: 'travel',
    hint: 'Five degrees, Łukasiewicz logic',
    document: {
      title: 'Ways to travel',
      description:
        'How far each word fits each way to travel, from 0 (not at all) to 1 (fully). The ratings are invented.',
      table: tableOf(['fast', 'cheap', 'green', 'flexible'], {
        walking: [0, 1, 1, 1],
        bicycle: [0.25, 1, 1, 1],
        bus: [0.5, 0.75, 0.75, 0.5],
        car: [0.75, 0.25, 0, 1],
        train: [0.75, 0.5, 0.75, 0],
        plane: [1, 0, 0, 0],
      }),
      semantics: { logic: 'lukasiewicz', degrees: 5 },
    },
  },
  {
    id: 'drinks',
    hint: 'Three degrees, Gödel logic',
    document: {
      title: 'Drinks',
      description: 'Not at all (0), somewhat (0.5) or very (1). The ratings are invented.',
      table: tableOf(['hot', 'sweet', 'bitter', 'caffeine', 'milky'], {
        espresso: [1, 0, 1, 1, 0],
        cappuccino: [1, 0, 0.5, 1, 1],
        'black tea': [1, 0, 0.5, 0.5, 0],
        cocoa: [1, 1, 0, 0, 1],
        milkshake: [0, 1, 0, 0, 1],
        cola: [0, 1, 0, 0.5, 0],
        'tonic water': [0, 0.5, 0.5, 0, 0],
      }),
      semantics: { logic: 'godel', degrees: 3 },
    },
  },
  {
    id: 'animals',
    hint: 'Two-valued: yes or no',
    document: {
      title: 'Animals',
      description: 'An ordinary yes-or-no table. Add a platypus, and see which rule it breaks.',
      table: tableOf(['flies', 'feathers', 'fur', 'lays eggs', 'gives milk'], {
        sparrow: [1, 1, 0, 1, 0],
        ostrich: [0, 1, 0, 1, 0],
        bat: [1, 0, 1, 0, 1],
        cat: [0, 0, 1, 0, 1],
        dolphin: [0, 0, 0, 0, 1],
        trout: [0, 0, 0, 1, 0],
        dragonfly: [1, 0, 0, 1, 0],
      }),
      semantics: { degrees: 2 },
    },
  },
  {
    id: 'holidays',
    hint: 'Degrees that are not numbers',
    document: {
      title: 'Holidays by season',
      description:
        'Here a degree says when something is true. Summer and winter both lie between never and always, and neither is the greater. The entries are invented.',
      table: tableOf(['warm', 'snowy', 'crowded', 'costly'], {
        'beach town': ['summer', 'never', 'summer', 'summer'],
        'ski village': ['never', 'winter', 'winter', 'always'],
        'capital city': ['summer', 'never', 'always', 'always'],
        'tropical isle': ['always', 'never', 'winter', 'winter'],
        'forest cabin': ['summer', 'winter', 'never', 'never'],
      }),
      semantics: { logic: SEASONS },
    },
  },
  {
    id: 'paper-1',
    hint: 'The theory that the older method breaks',
    document: {
      title: 'The paper’s Example 1',
      description: 'Two rules in three-valued Gödel logic. One step makes them witnessed.',
      input: 'theory',
      theory: 'attributes: p, q, r\n{0.5/p} => {0.5/p, 0.5/q, r}\n{p} => {p, q, r}\n',
      semantics: { logic: 'godel', degrees: 3 },
    },
  },
  {
    id: 'paper-2',
    hint: 'A theory that takes six steps',
    document: {
      title: 'The paper’s Example 2',
      description: 'Three rules in five-valued Łukasiewicz logic. Six steps make them witnessed.',
      input: 'theory',
      theory: [
        'attributes: p, q, r, s',
        '{0.25/r, 0.25/s} => {0.75/p, 0.75/q, 0.75/r, 0.25/s}',
        '{0.5/p, 0.25/q, 0.5/s} => {0.75/p, 0.75/q, r, 0.5/s}',
        '{0.25/p, s} => {0.75/p, q, r, s}\n',
      ].join('\n'),
      semantics: { logic: 'lukasiewicz', degrees: 5 },
    },
  },
];

/** The view stays, if it has any use for the example. */
export function openExample(document: Partial<Document>): void {
  const view = currentView.peek();
  openDocument({ ...document, screen: isStandalone(view) ? {} : { view } }, { origin: 'example' });
}
