import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import {
  type Degree,
  GradusError,
  type Hedge,
  type LogicName,
  type LogicTables,
  listed,
  type Semantics,
  typedList,
} from '../../../../wasm/src/internal.ts';
import { edit, opening, semantics } from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import { knownDegrees } from '../../store/known-degrees.ts';
import { Button } from '../button.tsx';
import { InputField } from '../fields.tsx';
import { GLOSSARY } from '../glossary.ts';
import { ErrorMessage, Message } from '../message.tsx';
import { Term } from '../term.tsx';

export const LOGICS: Record<LogicName, { readonly title: string; readonly and: string }> = {
  lukasiewicz: { title: 'Łukasiewicz', and: 'a ⊗ b = max(0, a + b − 1)' },
  godel: { title: 'Gödel', and: 'a ⊗ b = min(a, b)' },
  'nilpotent-minimum': {
    title: 'Nilpotent minimum',
    and: 'a ⊗ b = min(a, b) if a + b > 1, else 0',
  },
};

const SIZES = [2, 3, 4, 5, 6, 7, 9, 11, 21, 101];

/** A document's own lattice stays on offer while a named logic is tried. */
const ownLattices = new WeakMap<object, LogicTables>();

function change(part: Semantics, merge?: string): void {
  edit({ semantics: { ...semantics.peek(), ...part } }, merge);
}

const isFaulty = (option: string): boolean =>
  fault.value?.error instanceof GradusError && fault.value.error.place.option === option;

function Setting(props: {
  readonly name: 'degrees' | 'logic' | 'hedge';
  readonly label: string;
  readonly value: string;
  readonly disabled?: boolean;
  readonly children: ComponentChildren;
  onChange(value: string): void;
}): JSX.Element {
  return (
    <div class="field">
      <span>
        <Term name={props.name}>{props.label}</Term>
      </span>
      <select
        aria-label={props.label}
        aria-invalid={isFaulty(props.name)}
        value={props.value}
        disabled={props.disabled}
        onChange={({ currentTarget }) => {
          const chosen = currentTarget.value;
          // A choice that is declined must not stay on show.
          currentTarget.value = props.value;
          props.onChange(chosen);
        }}
      >
        {props.children}
      </select>
    </div>
  );
}

/** A list of degrees as text. It keeps what was typed for as long as the list is the one it made. */
function ListField(props: {
  readonly name: 'degrees' | 'hedge';
  readonly label: string;
  readonly list: readonly Degree[];
}): JSX.Element {
  const typed = useRef<{ text: string; list: readonly Degree[] }>();
  const separator = props.list.some((degree) => String(degree).includes(',')) ? '; ' : ', ';
  return (
    <div>
      <InputField
        label={props.label}
        spellcheck={false}
        invalid={isFaulty(props.name)}
        value={typed.current?.list === props.list ? typed.current.text : props.list.join(separator)}
        onInput={(text) => {
          typed.current = { text, list: typedList(text).filter(Boolean) };
          change({ [props.name]: typed.current.list }, props.name);
        }}
      />
    </div>
  );
}

function ProductNote({ onDone }: { onDone(): void }): JSX.Element {
  const use = (logic: LogicName): void => {
    change({ logic });
    onDone();
  };
  return (
    <Message tone="warning">
      <span>
        Product logic is not finite: 0.5 ⊗ 0.5 ⊗ … gives new degrees for ever, and Gradus needs
        finitely many. Use Łukasiewicz logic, where partial truths also weaken each other, or Gödel
        logic.
      </span>
      <Button onClick={() => use('lukasiewicz')}>Use Łukasiewicz</Button>
      <Button onClick={() => use('godel')}>Use Gödel</Button>
    </Message>
  );
}

function Summary(props: {
  readonly degrees: readonly Degree[] | undefined;
  readonly logic: LogicName | LogicTables;
  readonly hedge: Hedge;
}): JSX.Element {
  const { degrees, logic, hedge } = props;
  if (degrees?.length === 2) {
    return <>With two degrees, no and yes, all logics and hedges give the same rules.</>;
  }
  const and = typeof logic === 'string' && LOGICS[logic]?.and;
  return (
    <>
      {degrees && `The degrees are ${listed(degrees, 11)}. `}
      {and && (
        <>
          {degrees ? 'They' : 'Degrees'} multiply as <span class="math">{and}.</span>{' '}
        </>
      )}
      {typeof hedge === 'string'
        ? GLOSSARY[hedge]
        : 'This hedge lowers each degree to the greatest one that it keeps.'}
    </>
  );
}

/** The document's degrees, logic and hedge. */
export function LogicControls(): JSX.Element {
  const { logic = 'lukasiewicz', degrees, hedge = 'identity' } = semantics.value;
  const known = knownDegrees.value;
  const [productFor, setProductFor] = useState<Semantics>();
  const custom = typeof logic === 'object';
  if (custom) ownLattices.set(opening.value, logic);
  const own = ownLattices.get(opening.value);
  const sizes = [...new Set(typeof degrees === 'number' ? [...SIZES, degrees] : SIZES)];
  const ends = known ? [known[0] ?? '0', known.at(-1) ?? '1'] : ['0', '1'];
  const keptNow = hedge === 'globalization' ? ends : (known ?? ends);

  return (
    <section class="logic" aria-label="Degrees, logic and hedge">
      <Setting
        name="degrees"
        label="Degrees"
        value={custom ? 'auto' : Array.isArray(degrees) ? 'list' : String(degrees ?? 'auto')}
        disabled={custom}
        onChange={(value) =>
          change({ degrees: value === 'auto' ? undefined : Number(value) || (known ?? ends) })
        }
      >
        <option value="auto">{custom ? logic.degrees.length : 'Auto'}</option>
        {sizes
          .sort((a, b) => a - b)
          .map((size) => (
            <option key={size} value={size}>
              {size}
            </option>
          ))}
        <option value="list">Listed…</option>
      </Setting>
      <Setting
        name="logic"
        label="Logic"
        value={custom ? 'custom' : logic}
        onChange={(value) => {
          if (value === 'product') setProductFor(semantics.peek());
          else if (value === 'custom') change({ logic: own, degrees: undefined });
          else change({ logic: value as LogicName });
        }}
      >
        {Object.entries(LOGICS).map(([name, { title }]) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
        <option value="product">Product…</option>
        {own && <option value="custom">Own lattice</option>}
      </Setting>
      <Setting
        name="hedge"
        label="Hedge"
        value={typeof hedge === 'string' ? hedge : 'list'}
        onChange={(value) => change({ hedge: value === 'list' ? keptNow : (value as 'identity') })}
      >
        <option value="identity">Identity</option>
        <option value="globalization">Globalization</option>
        <option value="list">Listed…</option>
      </Setting>
      {!custom && Array.isArray(degrees) && (
        <ListField name="degrees" label="The degrees" list={degrees} />
      )}
      {typeof hedge !== 'string' && (
        <ListField name="hedge" label="The degrees that the hedge keeps" list={hedge} />
      )}
      {productFor === semantics.value && <ProductNote onDone={() => setProductFor(undefined)} />}
      {fault.value?.in === 'logic' && <ErrorMessage error={fault.value.error} />}
      <p class="hint logic-summary">
        <Summary degrees={known} logic={logic} hedge={hedge} />
      </p>
    </section>
  );
}
