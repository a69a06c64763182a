import { computed, signal } from '@preact/signals';
import { createContext, Fragment, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { isEverything, type Phrase, type Rule, sentenceOf } from '../../../wasm/src/internal.ts';
import { knownDegrees } from '../store/known-degrees.ts';
import { look } from '../store/look.ts';
import { ownWords, sentenceHedge } from '../store/own-words.ts';
import { oneOf } from '../store/shapes.ts';
import { Choice } from './choice.tsx';
import { DegreeChip } from './degree.tsx';
import { GLOSSARY } from './glossary.ts';
import { GradedSetView, MOST_SHOWN } from './graded-set.tsx';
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

const onThisDevice = signal(remembered());
const onTheScreen = look<Wording | undefined>('wording', oneOf(['notation', 'words']), undefined);

/** What the user has chosen for this document, or else last on this device, if anything. */
export const chosenWording = computed(() => onTheScreen.value ?? onThisDevice.value);

/** How rules are written where a view has no preference of its own. */
export const wording = computed<Wording>(() => chosenWording.value ?? 'notation');

function choose(value: Wording): void {
  onThisDevice.value = value;
  onTheScreen.set(value);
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

/** One condition: "at least 0.5 warm", "age ≥ 40". */
export function PhraseView(props: {
  readonly phrase: Phrase;
  readonly strong?: boolean;
}): JSX.Element {
  const Name = props.strong ? 'b' : 'span';
  return (
    <>
      {props.phrase.map((part, at) => {
        if (part.kind === 'link')
          return (
            <span key={at} class="link-word">
              {part.text}
            </span>
          );
        if (part.kind !== 'degree') return <Name key={at}>{part.text}</Name>;
        const quote = part.text === part.degree ? '' : '"';
        return (
          <span key={at}>
            {quote}
            <DegreeChip degree={part.degree} />
            {quote}
          </span>
        );
      })}
    </>
  );
}

/** Conditions in a row: "at least 0.5 warm and fully dry". */
export function Phrases(props: {
  readonly phrases: readonly Phrase[];
  /** Punctuation, which must not be parted from the last condition. */
  readonly end?: string;
  readonly strong?: boolean;
  readonly whole?: boolean;
}): JSX.Element {
  const { phrases, strong, whole } = props;
  const shown = whole || phrases.length <= MOST_SHOWN + 2 ? phrases : phrases.slice(0, MOST_SHOWN);
  return (
    <>
      {shown.map((phrase, index) => (
        // Keyed by place: Preact misplaces the parts of a fragment that moves while they change.
        <Fragment key={index}>
          {index > 0 && (index === phrases.length - 1 ? <span class="link-word"> and </span> : ' ')}
          <span class="member">
            <PhraseView phrase={phrase} strong={strong} />
            {index === phrases.length - 1 ? props.end : index !== phrases.length - 2 && ','}
          </span>
        </Fragment>
      ))}
      {shown !== phrases && (
        <i>
          {' '}
          and {phrases.length - shown.length} more{props.end}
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
  /** No object meets the if-part. Where that is all the rule says, it reads "No object has …". */
  readonly unmet?: boolean;
}

/** Provide it around rules whose degrees are not the document's: with more than two, they say "fully". */
export const RuleDegrees = createContext<readonly string[] | undefined>(undefined);

/** A rule, with what its consequent adds set off. */
export function RuleView({ rule, attributes, as, whole, unmet }: Props): JSX.Element {
  const shading = useShading();
  const degrees = useContext(RuleDegrees) ?? knownDegrees.value;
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
  const terms = {
    attributes,
    degrees: degrees?.at(-1) === shading.top ? degrees : [shading.top],
    hedge: sentenceHedge.value,
    ownWords: ownWords.value,
  } as const;
  const { opening, given, added } = sentenceOf(rule, terms, unmet);
  const isIf = opening === 'If';
  return (
    <span class="rule words">
      <span class="link-word">{opening} </span>
      <Phrases phrases={given} end={isIf ? ',' : ''} whole={whole} />
      {isIf && ' '}
      {(isIf || opening === 'Always') && (
        <span class="then-part">
          {isIf && <span class="link-word">then </span>}
          {everything ||
            (typeof added === 'string' ? added : <Phrases phrases={added} strong whole={whole} />)}
        </span>
      )}
    </span>
  );
}
