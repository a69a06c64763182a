// The three things that make a lattice, each with its editor.

import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  type Degree,
  type LogicTables,
  MAX_DEGREES,
  type Table,
} from '../../../../wasm/src/internal.ts';
import { StepButton, useFirst } from '../../components/controls.tsx';
import { Notation } from '../../components/evidence/figures.tsx';
import { Form } from '../../components/form.tsx';
import { Button, Checkbox, Choice, Input, Message, Select } from '../../components/index.ts';
import { mirrored } from '../../components/mirrored.ts';
import { TableEditor } from '../../editor/table-editor.tsx';
import { look } from '../../store/look.ts';
import { isCount, isFlag, listOf } from '../../store/shapes.ts';
import { chainOf, renamed, withDegree, withoutDegree } from './draft.ts';

const pair = look('logics:pair', listOf(isCount, 2), [0, 1]);
const mirror = look('logics:mirror', isFlag, true);

interface Props {
  readonly draft: LogicTables;
  onChange(draft: LogicTables): void;
  /** A change that loses something, and so can be taken back. */
  onReplace(draft: LogicTables): void;
}

function Token({ name, onRemove }: { name: string; onRemove?(): void }): JSX.Element {
  return (
    <li>
      <span>{name}</span>
      {onRemove && (
        <Button kind="quiet" aria-label={`Remove ${name}`} onClick={onRemove}>
          ×
        </Button>
      )}
    </li>
  );
}

function problemWith(names: readonly Degree[]): string | undefined {
  if (names.includes('')) return 'A degree needs a name.';
  const twin = names.find((name, at) => names.indexOf(name) !== at);
  if (twin !== undefined) return `There already is a degree called “${twin}”.`;
  return names.length > MAX_DEGREES ? `A lattice has at most ${MAX_DEGREES} degrees.` : undefined;
}

export function DegreesPart({ draft, onChange, onReplace }: Props): JSX.Element {
  const { degrees } = draft;
  const [name, setName] = useState('');
  const [problem, setProblem] = useState<string>();
  const add = (): void => {
    const found = problemWith([...degrees, name.trim()]);
    setProblem(found);
    if (found) return;
    onChange(withDegree(draft, name.trim()));
    setName('');
  };
  return (
    <section class="paper-section" aria-label="Its degrees">
      <h2>Degrees</h2>
      <ul class="bare tokens">
        {degrees.map((degree, at) => (
          <Token
            key={at}
            name={degree}
            onRemove={
              at > 0 && at < degrees.length - 1
                ? () => onReplace(withoutDegree(draft, at))
                : undefined
            }
          />
        ))}
      </ul>
      <Form class="row no-print edits" onSubmit={add}>
        <Input
          size={12}
          label="Name of a new degree"
          placeholder="New degree"
          value={name}
          onInput={setName}
        />
        <Button type="submit">Add under the top</Button>
      </Form>
      {problem && <Message tone="error">{problem}</Message>}
    </section>
  );
}

export function OrderPart({ draft, onChange, onReplace }: Props): JSX.Element {
  const { degrees, order } = draft;
  const chosen = pair.value;
  const [lower = '', higher = ''] = chosen.map((at) => degrees[at] ?? degrees[0]);
  const [shown, more] = useFirst(order ?? [], 'pair', 40);
  const options = degrees.map((degree, at) => [at, degree] as const);
  const end = (side: number, label: string): JSX.Element => (
    <Select
      label={label}
      options={options}
      value={degrees.indexOf(side === 0 ? lower : higher)}
      onChange={(at) => pair.set(chosen.with(side, at))}
    />
  );
  const isNew = lower !== higher && !order?.some(([a, b]) => a === lower && b === higher);
  return (
    <section class="paper-section" aria-label="Its order">
      <h2>Order</h2>
      <Choice
        label="Kind of order"
        options={[
          ['chain', 'A chain, as listed'],
          ['pairs', 'Pair by pair'],
        ]}
        value={order ? 'pairs' : 'chain'}
        onChange={(kind) =>
          kind === 'pairs'
            ? onChange({ ...draft, order: chainOf(degrees) })
            : onReplace({ ...draft, order: undefined })
        }
      />
      {order && (
        <>
          <ul class="bare tokens">
            {shown.map(([a, b], at) => (
              <Token
                key={at}
                name={`${a} < ${b}`}
                onRemove={() => onChange({ ...draft, order: order.toSpliced(at, 1) })}
              />
            ))}
          </ul>
          {more}
          <div class="row no-print edits">
            {end(0, 'Lower degree')} {'<'} {end(1, 'Higher degree')}
            <StepButton
              possible={isNew}
              onClick={() => onChange({ ...draft, order: [...order, [lower, higher]] })}
            >
              Add the pair
            </StepButton>
          </div>
          <p class="hint">
            List only neighbours: a &lt; b and b &lt; c already give a &lt; c. If no pairs lead from
            one degree up to another, neither is the greater.
          </p>
        </>
      )}
    </section>
  );
}

export function MultiplicationPart({ draft, onChange }: Props): JSX.Element {
  const { degrees, multiplication } = draft;
  const [problem, setProblem] = useState<string>();
  const table = useMemo(
    () => ({ objects: degrees, attributes: degrees, rows: multiplication }),
    [draft],
  );
  const change = ({ objects, rows }: Table): void => {
    const names = objects.map((name) => name.trim());
    const found = problemWith(names);
    setProblem(found);
    const edited = {
      ...draft,
      multiplication: mirror.value ? mirrored(multiplication, rows) : rows,
    };
    onChange(found ? edited : renamed(edited, names));
  };
  return (
    <section class="paper-section" aria-label="Its multiplication">
      <h2>
        And <Notation>a ⊗ b</Notation>
      </h2>
      <TableEditor
        label="Multiplication"
        table={table}
        degrees={degrees}
        fixedObjects
        fixedAttributes
        onChange={change}
      />
      {problem && <Message tone="error">{problem}</Message>}
      <div class="no-print edits">
        <Checkbox checked={mirror.value} onChange={mirror.set}>
          Typing a ⊗ b also sets b ⊗ a
        </Checkbox>
        <p class="hint">To rename a degree, type over its name at the left.</p>
      </div>
    </section>
  );
}
