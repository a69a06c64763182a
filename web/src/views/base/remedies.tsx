import type { JSX } from 'preact';
import { GradusError } from '../../../../wasm/src/internal.ts';
import { Button } from '../../components/button.tsx';
import { sentence } from '../../components/message.tsx';
import { useShading } from '../../components/shading.ts';
import { edit, semantics, table } from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import { notify } from '../../store/notices.ts';
import { asError, connect } from '../../worker/client.ts';

/** Offered when no number of degrees is set. */
const USUAL_SIZE = 5;

async function round(degrees: number): Promise<void> {
  const before = table.peek();
  try {
    const rounded = await connect().tasks.roundCells(before, degrees);
    if (table.peek() !== before) return;
    edit({ table: rounded.table, semantics: { ...semantics.peek(), degrees } });
    notify({ text: rounded.notices.join(' ') });
  } catch (error) {
    notify({ tone: 'error', text: sentence(asError(error).message) });
  }
}

/** The ways out when a cell holds a fair number that is just not among the degrees. */
export function Remedies(): JSX.Element | null {
  const { level } = useShading();
  const error = fault.value?.error;
  const { object = -1, attribute = -1 } = error instanceof GradusError ? error.place : {};
  const text = table.value.rows[object]?.[attribute];
  if (text === undefined || level(text) === undefined) return null;
  const { degrees } = semantics.value;
  const size = typeof degrees === 'number' ? degrees : degrees ? undefined : USUAL_SIZE;
  return (
    <>
      {degrees !== undefined && (
        <Button onClick={() => edit({ semantics: { ...semantics.peek(), degrees: undefined } })}>
          Fit the degrees to the table
        </Button>
      )}
      {size && <Button onClick={() => round(size)}>Round to {size} degrees</Button>}
    </>
  );
}
