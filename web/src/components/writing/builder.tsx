import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import {
  degreeIn,
  formatSentence,
  formatSet,
  type GradedSet,
  gradedSet,
  listText,
  type Member,
  type Rule,
  setPhrases,
} from '../../../../wasm/src/internal.ts';
import { currentDocument } from '../../store/document.ts';
import { Button } from '../button.tsx';
import { Choice } from '../choice.tsx';
import { Glance } from './glance.tsx';
import { optionsOf, type Subject, subjectsOf } from './subjects.ts';
import { writingTerms } from './terms.ts';

interface Props {
  readonly id: string;
  readonly makes: 'rules' | 'rule' | 'set';
  /** Gets the rule as a sentence, or the set in notation. */
  onMade(text: string): void;
}

type Side = keyof Rule;

const EMPTY: Rule = { antecedent: {}, consequent: {} };
const ACTIONS = { rules: 'Add this rule', rule: 'Use this rule', set: 'Use this set' };
/** With more attributes than this, a field narrows them down. */
const MANY = 30;
const MOST_SHOWN = 300;

/** The set with the member in it, or without it if it was there. */
function toggled(set: GradedSet, [attribute, degree]: Member): GradedSet {
  const others = Object.entries(set).filter(([name]) => name !== attribute);
  return gradedSet(degreeIn(set, attribute) === degree ? others : [...others, [attribute, degree]]);
}

/** Puts a rule together by tapping: a side, an attribute, and if need be its degree. */
export function Builder({ id, makes, onMade }: Props): JSX.Element {
  const terms = writingTerms.value;
  const { degrees } = terms;
  const subjects = useMemo(() => subjectsOf(terms), [terms.attributes, terms.ownWords]);
  const [draft, setDraft] = useState(EMPTY);
  const [side, setSide] = useState<Side>('antecedent');
  const [chosen, setChosen] = useState<Subject>();
  const [filter, setFilter] = useState('');
  const [added, setAdded] = useState('');
  const box = useRef<HTMLFieldSetElement>(null);
  useLayoutEffect(() => box.current?.scrollIntoView({ block: 'nearest' }), []);

  const set = draft[side];
  const current = subjects.find(
    ({ name, isColumn }) => name === chosen?.name && isColumn === chosen.isColumn,
  );
  const isUsed = ({ attributes }: Subject): boolean =>
    attributes.some((name) => degreeIn(set, name));
  const change = (next: GradedSet): void => {
    setDraft({ ...draft, [side]: next });
    setAdded('');
  };
  const tap = (subject: Subject): void => {
    const drops =
      isUsed(subject) && (subject === current || (!subject.isColumn && degrees.length === 2));
    if (drops)
      change(gradedSet(Object.entries(set).filter(([name]) => !subject.attributes.includes(name))));
    else if (!isUsed(subject) && !subject.isColumn)
      change(toggled(set, [subject.name, degrees.at(-1) ?? '1']));
    setChosen(drops ? undefined : subject);
  };
  const turnTo = (next: Side): void => {
    setSide(next);
    setChosen(undefined);
  };
  const startAgain = (): void => {
    setDraft(EMPTY);
    turnTo('antecedent');
  };

  const [given, follows] = [draft.antecedent, draft.consequent].map((part) =>
    listText(setPhrases(part, terms)),
  );
  const text = makes === 'set' ? formatSet(draft.antecedent, terms) : formatSentence(draft, terms);
  const isWhole = makes === 'set' || follows !== '';
  const finish = (): void => {
    onMade(text);
    setAdded(text);
    startAgain();
  };
  const hasOptions = degrees.length > 2 || subjects.some(({ isColumn }) => isColumn);
  const matching = subjects.filter(({ name }) => name.toLowerCase().includes(filter.toLowerCase()));
  const { input, table, scaling } = currentDocument.value;
  const source = terms.ownWords && scaling?.source;

  return (
    <fieldset
      id={id}
      ref={box}
      class="builder"
      aria-label={`Tap a ${makes === 'set' ? 'set' : 'rule'} together`}
    >
      {input === 'table' && (
        <Glance table={source ?? table} plain={!!source} current={current?.name} />
      )}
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
        {makes !== 'set' && (
          <Choice<Side>
            label="Part of the rule"
            options={[
              ['antecedent', 'If'],
              ['consequent', 'Then'],
            ]}
            value={side}
            onChange={turnTo}
          />
        )}
        <Button kind="quiet" disabled={!given && !follows} onClick={startAgain}>
          Clear
        </Button>
        <Button class="builder-done" disabled={!isWhole} onClick={finish}>
          {ACTIONS[makes]}
        </Button>
      </div>
      {subjects.length > MANY && (
        <input
          type="search"
          aria-label="Find an attribute"
          placeholder="Find an attribute"
          value={filter}
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
      )}
      <fieldset class="chips" aria-label="Attributes">
        {matching.slice(0, MOST_SHOWN).map((subject) => (
          <Button
            key={`${subject.isColumn} ${subject.name}`}
            class={subject === current ? 'current' : ''}
            aria-pressed={isUsed(subject)}
            onClick={() => tap(subject)}
          >
            {subject.name}
          </Button>
        ))}
        {matching.length > MOST_SHOWN && (
          <span class="hint">and {matching.length - MOST_SHOWN} more</span>
        )}
      </fieldset>
      {hasOptions && (
        <fieldset class="chips options" aria-label={current?.isColumn ? 'Conditions' : 'Degrees'}>
          <span class="hint">
            {current
              ? `${current.name}${current.isColumn ? '' : ', at least'}`
              : 'Tap a name, then choose how much of it.'}
          </span>
          {current &&
            optionsOf(current, terms).map(({ label, member }) => (
              <Button
                key={member.join()}
                aria-pressed={degreeIn(set, member[0]) === member[1]}
                onClick={() => change(toggled(set, member))}
              >
                {label}
              </Button>
            ))}
        </fieldset>
      )}
    </fieldset>
  );
}
