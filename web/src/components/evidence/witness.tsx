// Why a rule cannot be left out. The verdicts are computed, never assumed.
import './evidence.css';
import type { JSX } from 'preact';
import {
  type BaseRule,
  counted,
  listText,
  type OwnWords,
  setPhrases,
} from '../../../../wasm/src/internal.ts';
import type { Verdicts } from '../../store/tasks.ts';
import { type Job, useJob } from '../../worker/use-job.ts';
import { DegreeChip } from '../degree.tsx';
import { membersOf } from '../graded-set.tsx';
import { type Judged, OtherRules, theoryOf, witnessLetter } from './other-rules.tsx';

/** The row shows the rest. */
const MOST_NAMED = 5;

/** How the rules fare in the witness of one of them. */
export function useVerdicts(judged: Judged | undefined): Job<Verdicts> {
  return useJob(
    judged &&
      (({ tasks }) => {
        const { base, index, semantics } = judged;
        return tasks.judgeWitness(theoryOf(base), index, { ...semantics, degrees: base.degrees });
      }),
    [judged?.base.rules, judged?.index],
  );
}

/** Stands beside each rule of a list. It keeps its room until the verdicts are in. */
export function Mark(props: { verdicts: Verdicts | undefined; index: number }): JSX.Element {
  const verdict =
    props.verdicts && (props.verdicts.broken.includes(props.index) ? 'broken' : 'obeyed');
  return <span class={`mark ${verdict ?? ''}`}>{verdict}</span>;
}

function Portrait({ base, index, words }: Judged & { words?: OwnWords }): JSX.Element {
  const { attributes, degrees } = base;
  const { antecedent, witness = antecedent } = base.rules[index] as BaseRule;
  const members = membersOf(witness, attributes);
  if (members.length === 0) return <>{words ? 'of which nothing is known' : 'that has nothing'}</>;
  if (words) {
    const terms = { attributes, degrees, hedge: 'globalization', ownWords: words } as const;
    const phrases = setPhrases(antecedent, terms);
    const known = [
      phrases.length > 0 && `“${listText(phrases)}”`,
      witnessLetter(base.rules[index] as BaseRule) === 'M' && 'what the other rules add',
    ];
    return <>of which you know only {known.filter(Boolean).join(' and ')}</>;
  }
  const shown = members.length > MOST_NAMED + 1 ? members.slice(0, MOST_NAMED) : members;
  return (
    <>
      that has{' '}
      {shown.map(({ attribute, degree }, at) => (
        <span key={at}>
          {at > 0 && ', '}
          {attribute}
          {degrees.length > 2 && (
            <>
              {' '}
              to <DegreeChip degree={degree} />
            </>
          )}
        </span>
      ))}{' '}
      and{' '}
      {shown === members
        ? 'nothing else'
        : counted(members.length - shown.length, 'more attribute')}
    </>
  );
}

interface StoryProps extends Judged {
  readonly verdicts: Verdicts;
  /** The table is shown in these. */
  readonly words?: OwnWords;
  /** What a row of the table is. */
  readonly noun?: string;
}

export function WitnessStory(props: StoryProps): JSX.Element {
  const { base, index, verdicts, noun = 'object' } = props;
  const others = base.rules.length - 1;
  const alsoBroken = verdicts.broken.filter((other) => other !== index).length;
  const breaks = verdicts.broken.includes(index);
  const obeyed = [
    ['', 'the other rule', 'both other rules'][others] ?? `all ${counted(others, 'other rule')}`,
    base.background?.length && 'the background',
  ].filter(Boolean);
  if (!breaks || alsoBroken > 0) {
    return (
      <p class="witness-story">
        An {noun} <Portrait {...props} />{' '}
        {breaks ? `breaks this rule, but also ${counted(alsoBroken, 'other')}` : 'obeys this rule'}.
        So it is no witness, and this rule may follow from the others.
      </p>
    );
  }
  return (
    <p class="witness-story">
      The <strong>witness</strong> is an imagined {noun} <Portrait {...props} />.{' '}
      {obeyed.length > 0
        ? `It obeys ${obeyed.join(' and ')} but breaks this one`
        : 'It breaks this rule'}
      , so this rule {base.complete ? 'cannot be left out' : 'is needed so far'}.
    </p>
  );
}

/** The witness against each rule, in degrees. */
export function WitnessCheck(props: Judged & { readonly verdicts: Verdicts }): JSX.Element {
  const { firing, consequent, truth } = props.verdicts.own;
  const letter = witnessLetter(props.base.rules[props.index] as BaseRule);
  return (
    <section class="paper-section witness-check">
      <h3>The check, rule by rule</h3>
      <p>
        The witness meets this rule’s if-part to degree {firing}, and its then-part to degree{' '}
        {consequent}. So the rule holds for it to degree <DegreeChip degree={truth} />:{' '}
        <span class="math notation-beside">
          S(A,{letter})* → S(B,{letter}) = {firing} → {consequent} = {truth}
        </span>
      </p>
      {theoryOf(props.base).rules.length > 1 && <OtherRules {...props} />}
    </section>
  );
}
