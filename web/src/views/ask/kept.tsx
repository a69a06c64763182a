// A project may hold several questions, each in its own stored field. The box edits one of them in
// place, whatever is typed there, so no question ever overwrites another.
import type { JSX } from 'preact';
import { counted } from '../../../../wasm/src/internal.ts';
import { Button } from '../../components/index.ts';
import { currentView, showView } from '../../store/navigation.ts';
import { replace, type Saved, save, useSaved } from '../../store/saved-state.ts';
import { fieldsOf } from '../../store/shapes.ts';
import { ASK, CASES, CHECK } from './state.ts';

/** Only a released project has text in any but the first. */
const SLOTS = [
  { view: 'ask', question: 'rule', field: 'rule' },
  { view: 'ask', question: 'set', field: 'set' },
  { view: 'ask', question: 'theories', field: 'second' },
  { view: 'check', question: undefined, field: 'rules' },
] as const;
const MOST_LETTERS = 36;

function useSlot({ view, question, field }: (typeof SLOTS)[number]) {
  const saved: Saved<object> = view === 'ask' ? ASK : CHECK;
  const state = fieldsOf(useSaved(saved)[0]);
  return {
    field,
    text: state[field] as string,
    isShown: currentView.value === view && state.question === question,
    type: (text: string) => save(saved, { [field]: text }),
    replace: (text: string) => replace(saved, { [field]: text }, 'Your question was'),
    show(): void {
      if (question) save(ASK, { question });
      showView(view);
    },
  };
}

export type Slot = ReturnType<typeof useSlot>;
export const useSlots = () => SLOTS.map(useSlot) as [Slot, ...Slot[]];

function excerpt(text: string): string {
  const start = text
    .replace(/^(?:#|attributes:).*\n/gm, '')
    .trim()
    .replace(/\s*\n/g, '; ');
  return start.length > MOST_LETTERS ? `${start.slice(0, MOST_LETTERS)}…` : start;
}

/** The way to each question that is not on the screen. */
export function Kept(): JSX.Element | null {
  const slots = useSlots();
  const [{ cases }] = useSaved(CASES);
  const others = slots.filter((slot) => !slot.isShown && (slot === slots[0] || slot.text.trim()));
  const hasCases = cases && currentView.value !== 'cases';
  if (others.length === 0 && !hasCases) return null;
  return (
    <nav class="row ask-kept edits no-print" aria-label="Other questions">
      <span class="hint">Other questions:</span>
      {others.map(({ text, show }, at) => (
        <Button key={at} kind="link" onClick={show}>
          {excerpt(text) || 'Type a question'}
        </Button>
      ))}
      {hasCases && (
        <Button kind="link" onClick={() => showView('cases')}>
          {counted(cases.rows.length, 'case')}
        </Button>
      )}
    </nav>
  );
}
