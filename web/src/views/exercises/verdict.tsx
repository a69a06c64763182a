// What a check says for free: the lines at fault, and how far the answer has got.

import type { JSX } from 'preact';
import {
  counted,
  type Fault,
  faultsOf,
  type Goal,
  type Headway,
  type Table,
} from '../../../../wasm/src/internal.ts';
import { Button } from '../../components/index.ts';
import type { Marking } from './tasks.ts';

const FLAWS: Partial<Record<Fault['kind'], string>> = {
  broken: 'is not true in the table',
  redundant: 'can be left out',
  unsaturated: 'has too little in its then-part',
  unwitnessed: 'has an if-part that breaks another rule',
};

interface Props {
  readonly marking: Marking;
  readonly table: Table;
  readonly goal: Goal;
  readonly answer: string;
  onChange(answer: string): void;
}

/** Only the gravest kind of fault is shown: a false rule can make right ones look redundant. */
export function FaultyLines({ marking, table, goal, answer, onChange }: Props): JSX.Element | null {
  const faults = faultsOf(marking, table, goal).filter(({ line }) => line !== undefined);
  const kind = faults[0]?.kind;
  if (!kind) return null;
  const lines = answer.split('\n');
  const atFault = new Set(faults.flatMap((fault) => (fault.kind === kind && fault.line) || []));
  return (
    <ul class="bare faulty-lines" aria-label="Lines at fault">
      {[...atFault].map((line) => {
        const isAlone = marking.lines.indexOf(line) === marking.lines.lastIndexOf(line);
        return (
          <li key={line}>
            <span>
              <strong>{isAlone ? `Line ${line}` : `A rule in line ${line}`}</strong> {FLAWS[kind]}:
              <code>{lines[line - 1]}</code>
            </span>
            {isAlone && (
              <Button
                aria-label={`Delete line ${line}`}
                onClick={() => onChange(lines.filter((_, at) => at !== line - 1).join('\n'))}
              >
                Delete
              </Button>
            )}
          </li>
        );
      })}
    </ul>
  );
}

export function HeadwayBar({ reached, conclusions }: Headway): JSX.Element | null {
  if (conclusions === 0) return null;
  return (
    <label class="headway">
      <progress value={reached} max={conclusions} />
      <span>
        Your true rules reach {reached} of the solution’s {counted(conclusions, 'conclusion')}.
      </span>
    </label>
  );
}
