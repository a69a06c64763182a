import { computed, signal } from '@preact/signals';
import { Fragment, type JSX } from 'preact';
import { degreeIn, type GradedSet, type Rule } from '../../../wasm/src/internal.ts';
import { Choice } from './choice.tsx';
import { DegreeChip } from './degree.tsx';
import { GLOSSARY } from './glossary.ts';
import { addsTo, GradedSetView, type Member, MOST_SHOWN, membersOf } from './graded-set.tsx';
import { useShading } from './shading.ts';

export type Wording = 'notation' | 'words';

const STORAGE_KEY = 'gradus:wording';

function remembered(): Wording | undefined {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    return stored === 'notation' || stored === 'words' ? stored : undefined;
  } catch {
    return undefined;
  }
}

/** What the user has chosen on this device, if anything. */
export const chosenWording = signal(remembered());

/** How rules are written where a view has no preference of its own. */
export const wording = computed<Wording>(() => chosenWording.value ?? 'notation');

function choose(value: Wording): void {
  chosenWording.value = value;
  try {
    localStorage.setItem(STORAGE_KEY, value);
  } catch {
    // Without storage the choice lasts for this visit.
  }
}

export function WordingChoice({ value }: { readonly value?: Wording }): JSX.Element {
  return (
    <Choice<Wording>
      label="Write rules in"
      options={[
        ['words', 'Words'],
        ['notation', 'Notation'],
      ]}
      value={value ?? wording.value}
      onChange={choose}
    />
  );
}

/** Up to this many attributes, naming them all is as short as saying "everything". */
const FEW = 4;

export function isEverything(set: GradedSet, attributes: readonly string[], top: string): boolean {
  return attributes.length > FEW && attributes.every((name) => degreeIn(set, name) === top);
}

/** Members as a phrase: "at least 0.5 warm and fully dry". */
function Phrase(props: {
  readonly members: readonly Member[];
  /** Beside partial degrees, a bare name would seem to share its neighbour's. */
  readonly sayFully: boolean;
  /** Punctuation, which must not be parted from the last member. */
  readonly end?: string;
  readonly strong?: boolean;
  readonly whole?: boolean;
}): JSX.Element {
  const { top } = useShading();
  const { members, sayFully, strong, whole } = props;
  const shown = whole || members.length <= MOST_SHOWN + 2 ? members : members.slice(0, MOST_SHOWN);
  const Name = strong ? 'b' : 'span';
  return (
    <>
      {shown.map(({ attribute, degree }, index) => (
        // Keyed by place: Preact misplaces the parts of a fragment that moves while they change.
        <Fragment key={index}>
          {index > 0 && (index === members.length - 1 ? <span class="link-word"> and </span> : ' ')}
          <span class="member">
            {degree !== top ? (
              <>
                <span class="link-word">at least </span>
                <DegreeChip degree={degree} />{' '}
              </>
            ) : (
              sayFully && <span class="link-word">fully </span>
            )}
            <Name>{attribute}</Name>
            {index === members.length - 1 ? props.end : index !== members.length - 2 && ','}
          </span>
        </Fragment>
      ))}
      {shown !== members && (
        <i>
          {' '}
          and {members.length - shown.length} more{props.end}
        </i>
      )}
    </>
  );
}

interface Props {
  readonly rule: Rule;
  readonly attributes: readonly string[];
  /** Default: the page's `wording`. */
  readonly as?: Wording;
  /** Long sets are not cut short. */
  readonly whole?: boolean;
}

/** A rule, with what its consequent adds set off. */
export function RuleView({ rule, attributes, as, whole }: Props): JSX.Element {
  const shading = useShading();
  const { antecedent, consequent } = rule;
  const everything = isEverything(consequent, attributes, shading.top) && (
    <b class="everything" title={GLOSSARY.everything}>
      everything
    </b>
  );
  if ((as ?? wording.value) === 'notation') {
    return (
      <span class="rule notation">
        <GradedSetView set={antecedent} attributes={attributes} whole={whole} />{' '}
        <span class="then-part">
          <span class="arrow">⇒ </span>
          {everything || (
            <GradedSetView
              set={consequent}
              attributes={attributes}
              over={antecedent}
              whole={whole}
            />
          )}
        </span>
      </span>
    );
  }
  const given = membersOf(antecedent, attributes);
  const added = everything
    ? []
    : membersOf(consequent, attributes).filter((member) => addsTo(antecedent, member, shading));
  const sayFully = [...given, ...added].some(({ degree }) => degree !== shading.top);
  return (
    <span class="rule words">
      <span class="link-word">{given.length > 0 ? 'If ' : 'Always '}</span>
      <Phrase members={given} end="," sayFully={sayFully} whole={whole} />
      {given.length > 0 && ' '}
      <span class="then-part">
        {given.length > 0 && <span class="link-word">then </span>}
        {everything ||
          (added.length > 0 ? (
            <Phrase members={added} sayFully={sayFully} strong whole={whole} />
          ) : (
            'nothing more'
          ))}
      </span>
    </span>
  );
}
