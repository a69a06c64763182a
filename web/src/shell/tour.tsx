// The tour is the page itself. Each step shows the opening example in some way, under a few words.
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from '../components/button.tsx';
import { EXAMPLES } from '../examples/examples.ts';
import {
  canUndo,
  type Document,
  type Opening,
  openDocument,
  opening,
  undo,
} from '../store/document.ts';

const asking = (semantics: Document['semantics']): Partial<Document> => ({
  semantics: { degrees: 3, ...semantics },
  views: { ask: { question: 'rule', rule: 'If fully warm, then fully sunny' } },
  screen: { view: 'ask' },
});

const STEPS: readonly (readonly [title: string, text: string, shown: Partial<Document>])[] = [
  [
    'What is a degree?',
    'Was Thursday sunny? Often the honest answer is “somewhat”. A degree says how far something is true, from 0 (not at all) to 1 (fully). Each row of the table is an object, and each column an attribute.',
    {},
  ],
  [
    'What is a rule?',
    'A rule says that whatever has its if-part also has its then-part. It too is true to a degree. “If warm, then sunny” is fully true on a day that is at least as sunny as it is warm. In the table it is as true as on its worst day.',
    asking({}),
  ],
  [
    'What does the logic do?',
    'Wednesday is half warm and not sunny. How badly does that hurt the rule? Łukasiewicz logic took the shortfall off 1, which left 0.5. Gödel logic, shown now, is harsher: the rule is only as true as its then-part, which is 0.',
    asking({ logic: 'godel' }),
  ],
  [
    'What does the hedge do?',
    'Should a half warm day count at all? Under the identity hedge a rule applies as far as its if-part is met. Under globalization, shown now, it applies only where the if-part is met in full. That leaves Thursday.',
    asking({ logic: 'godel', hedge: 'globalization' }),
  ],
  [
    'What is a base?',
    'Very many rules are fully true in a table, but most follow from others. A base is a few from which all the rest follow, with none to spare. Change a cell, and watch it follow.',
    {},
  ],
  [
    'Why can no rule be dropped?',
    'Imagine a day that has just the if-part of one rule. It breaks that rule, yet obeys all the others, so the others cannot imply it. That day is the rule’s witness, in the table’s last row. Choose any rule to see its own.',
    { screen: { rule: 2 } },
  ],
];

/** `before` is the document that the tour took the place of, and `shown` its own. */
const tour = signal<{ step: number; before: Opening; shown: Opening } | undefined>(undefined);

export function showStep(step: number): void {
  const before = tour.peek()?.before ?? opening.peek();
  const [, , parts] = STEPS[step] ?? [];
  openDocument({ ...EXAMPLES[0].document, ...parts }, { origin: 'example', quiet: true });
  tour.value = { step, before, shown: opening.peek() };
}

/** Brings back what was on the page, unless the user has opened something else since. */
function endTour(): void {
  const { before, shown } = tour.peek() ?? {};
  if (shown === opening.peek()) while (opening.peek() !== before && canUndo.peek()) undo();
  tour.value = undefined;
  document.querySelector('main')?.focus();
}

/** Stands between the tabs and the view, and covers neither. */
export function Tour(): JSX.Element | null {
  const step = tour.value?.step;
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), [step]);
  if (step === undefined) return null;
  const [title, text] = STEPS[step] ?? [];
  const isLast = step === STEPS.length - 1;
  return (
    <section
      class="tour stack close no-print"
      aria-label="Tour"
      onKeyDown={(event) => event.key === 'Escape' && endTour()}
    >
      <h2 ref={heading} tabIndex={-1}>
        {title}
      </h2>
      <p>{text}</p>
      <div class="row">
        <Button disabled={step === 0} onClick={() => showStep(step - 1)}>
          Back
        </Button>
        <Button kind="primary" onClick={() => (isLast ? endTour() : showStep(step + 1))}>
          {isLast ? 'Finish' : 'Next'}
        </Button>
        <span class="hint">
          {step + 1} of {STEPS.length}
        </span>
        <Button kind="quiet" onClick={endTour}>
          End the tour
        </Button>
      </div>
    </section>
  );
}
