import type { JSX } from 'preact';
import { furtherRules, type Rule, type Semantics } from '../../../wasm/src/internal.ts';
import { ownWords } from '../store/own-words.ts';
import { useJob } from '../worker/use-job.ts';
import { RuleView } from './rule.tsx';
import { Term } from './term.tsx';

interface Props {
  readonly rule: Rule;
  readonly attributes: readonly string[];
  /** With its `degrees` spelled out. */
  readonly semantics: Semantics;
}

/** For an opened rule: what the hedge lets it say beyond its sentence, if anything. */
export function HedgeNote({ rule, attributes, semantics }: Props): JSX.Element | null {
  const { logic, degrees, hedge } = semantics;
  const job = useJob(({ gradus }) => gradus.describeLogic(semantics), [logic, degrees, hedge]);
  // No object can meet yes-or-no conditions in part.
  const isSharp = Object.entries(rule.antecedent).every((member) =>
    ownWords.value?.isCrisp(member),
  );
  const [further] = job.value && !isSharp ? furtherRules(rule, job.value) : [];
  if (!further) return null;
  return (
    <p class="hedge-note">
      <span class="hint">
        With this <Term name="hedge" /> the rule says more than its sentence. It also binds objects
        that meet the if-part only in part, for instance:
      </span>
      <br />
      <RuleView rule={further.rule} attributes={attributes} as="words" />
    </p>
  );
}
