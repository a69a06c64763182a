// In noisy data the exact rules are few, or say little. The page then points to rules with exceptions.
import type { JSX } from 'preact';
import { type BaseRule, degreeIn, gradedSet, type Rule } from '../../../../wasm/src/internal.ts';
import { semantics, table } from '../../store/document.ts';
import { arrangementOf } from '../../store/listing.ts';
import type { Finding } from '../../store/tasks.ts';
import { useJob } from '../../worker/use-job.ts';
import { Button } from '../button.tsx';
import { Message } from '../message.tsx';
import { allowExceptions } from './narrowing.tsx';

const MANY_OBJECTS = 100;
/** A rule is telling if this share of the objects meets it, and what it adds is not near universal. */
const [COMMON, UNIVERSAL] = [0.05, 0.9];
const [FEW_RULES, MOST_JUDGED] = [10, 200];

/** What the rule adds, as the if-part of a rule whose support can be counted. */
function gainOf({ antecedent, consequent }: Rule): Rule {
  const added = Object.entries(consequent).filter(
    ([name, to]) => degreeIn(antecedent, name) !== to,
  );
  return { antecedent: gradedSet(added), consequent: {} };
}

export function FewExactRules({ base, support }: Finding): JSX.Element | null {
  const data = table.peek();
  const objects = data.rows.length;
  const telling = useJob(
    support && objects >= MANY_OBJECTS
      ? async ({ gradus }) => {
          const gains = arrangementOf({ base, support })
            .order.slice(0, MOST_JUDGED)
            .filter((index) => (support[index]?.full ?? 0) >= COMMON * objects)
            .map((index) => gainOf(base.rules[index] as BaseRule));
          const settled = { ...semantics.peek(), degrees: base.degrees };
          const counts = await gradus.support(data, gains, settled);
          return counts.filter(({ full }) => full < UNIVERSAL * objects).length;
        }
      : undefined,
    [base, support],
  ).value;
  if (telling === undefined || telling >= FEW_RULES) return null;
  return (
    <Message>
      <span>
        This table has few rules without exceptions that apply to many objects and tell you
        something new. One stray object is enough to hide a rule.
      </span>
      <Button class="no-print" onClick={allowExceptions}>
        Find rules with exceptions
      </Button>
    </Message>
  );
}
