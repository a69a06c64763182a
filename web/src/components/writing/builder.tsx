import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import {
  degreeIn,
  formatSentence,
  formatSet,
  gradedSet,
  listText,
  type Rule,
  setPhrases,
} from '../../../../wasm/src/internal.ts';
import { currentDocument } from '../../store/document.ts';
import { knownDegrees } from '../../store/known-degrees.ts';
import { look } from '../../store/look.ts';
import { fieldsOf, isText, shaped } from '../../store/shapes.ts';
import { Button } from '../button.tsx';
import { ConditionField } from '../condition-field.tsx';
import { ObjectTable } from '../evidence/object-table.tsx';
import { choicesOn, subjectsOf } from './subjects.ts';
import { writingTerms } from './terms.ts';

const FEW_COLUMNS = 8;

/** The table, to look at while tapping. If it is wide, the chosen column comes first. */
function Glance({ current }: { readonly current: string }): JSX.Element {
  const source = writingTerms.value.ownWords && currentDocument.value.scaling?.source;
  const table = source ?? currentDocument.value.table;
  const from = table.attributes.length > FEW_COLUMNS ? table.attributes.indexOf(current) : 0;
  return (
    <section class="glance" aria-label="The table at a glance">
      <ObjectTable
        label="Objects"
        table={table}
        objects={[...table.objects.keys()]}
        columns={table.attributes.slice(Math.max(0, from)).slice(0, FEW_COLUMNS)}
        stressed={new Set([current])}
        degrees={source ? undefined : knownDegrees.value}
      />
    </section>
  );
}

interface Props {
  readonly id: string;
  readonly makes: 'rules' | 'rule' | 'set';
  /** Gets the rule as a sentence, or the set in notation. */
  onMade(text: string): void;
}

const EMPTY: Rule = { antecedent: {}, consequent: {} };
/** `editor` is the label of the one editor whose buttons are out. */
export const CLOSED = { editor: '', draft: EMPTY, column: '', value: '', added: '' };
const isSet = (set: unknown): boolean =>
  set === fieldsOf(set) && Object.values(fieldsOf(set)).every(isText);
const isRule = shaped({ antecedent: isSet, consequent: isSet });
const shape = shaped({
  editor: isText,
  draft: isRule,
  column: isText,
  value: isText,
  added: isText,
});
export const building = look('writing:building', shape, CLOSED);
const update = (change: Partial<typeof CLOSED>): void =>
  building.set({ ...building.value, ...change });

const ACTIONS = { rules: 'Add this rule', rule: 'Use this rule', set: 'Use this set' };

/** Puts a rule together without a keyboard, one condition at a time. */
export function Builder({ id, makes, onMade }: Props): JSX.Element {
  const terms = writingTerms.value;
  const subjects = useMemo(() => subjectsOf(terms), [terms.attributes, terms.ownWords]);
  const { draft, added, ...wanted } = building.value;
  const box = useRef<HTMLFieldSetElement>(null);
  useLayoutEffect(() => box.current?.scrollIntoView({ block: 'nearest' }), []);

  const column = subjects.find((name) => name === wanted.column) ?? subjects[0] ?? '';
  const choices = choicesOn(column, terms);
  const [value = '', member] =
    choices.find(([label]) => label === wanted.value) ?? choices[0] ?? [];
  const options = choices.map(([label]) => ['equals', label, label] as const);
  const columns = subjects.map((name) => ({ name, values: [], ordered: false, options }));
  const toggle = (side: keyof Rule, place: string): JSX.Element | undefined => {
    if (!member) return undefined;
    const isThere = degreeIn(draft[side], member[0]) === member[1];
    const others = Object.entries(draft[side]).filter(([name]) => name !== member[0]);
    const set = gradedSet(isThere ? others : [...others, member]);
    const change = (): void => update({ draft: { ...draft, [side]: set }, added: '' });
    return <Button onClick={change}>{`${isThere ? 'Take out of' : 'Add to'} ${place}`}</Button>;
  };

  const [given, follows] = [draft.antecedent, draft.consequent].map((part) =>
    listText(setPhrases(part, terms)),
  );
  const text = makes === 'set' ? formatSet(draft.antecedent, terms) : formatSentence(draft, terms);
  const isWhole = makes === 'set' || follows !== '';
  const finish = (): void => {
    update({ draft: EMPTY, added: text });
    onMade(text);
  };

  return (
    <fieldset
      id={id}
      ref={box}
      class="builder"
      aria-label={`Tap a ${makes === 'set' ? 'set' : 'rule'} together`}
    >
      {currentDocument.value.input === 'table' && <Glance current={column} />}
      <p class="builder-draft" aria-live="polite">
        {added ? (
          <span class="hint">Added: {added}</span>
        ) : isWhole ? (
          text
        ) : (
          `If ${given || '…'}, then …`
        )}
      </p>
      <div class="row">
        <ConditionField
          label="Attribute"
          columns={columns}
          value={{ column, relation: 'equals', value }}
          onChange={(next) =>
            update({ column: next.column, value: next.column === column ? next.value : '' })
          }
        />
      </div>
      <div class="row">
        {toggle('antecedent', makes === 'set' ? 'the set' : 'If')}
        {makes !== 'set' && toggle('consequent', 'Then')}
        <Button kind="quiet" disabled={!given && !follows} onClick={() => update({ draft: EMPTY })}>
          Clear
        </Button>
        <Button class="builder-done" disabled={!isWhole} onClick={finish}>
          {ACTIONS[makes]}
        </Button>
      </div>
    </fieldset>
  );
}
