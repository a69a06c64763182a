import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  type Association,
  type Associations,
  confidenceText,
  counted,
  degreeIn,
  GradusError,
  gradedSet,
  grouped,
  type Rule,
  type RuleOutput,
  type Semantics,
} from '../../../../wasm/src/internal.ts';
import {
  Button,
  InputField,
  JobStatus,
  Message,
  RuleList,
  SelectField,
  Term,
} from '../../components/index.ts';
import { describeProgress } from '../../components/progress.tsx';
import { Exportable, type Offer } from '../../files/exporting/offers.ts';
import { RULE_FORMATS } from '../../files/exporting/rule-offers.tsx';
import { title } from '../../store/document.ts';
import { look } from '../../store/look.ts';
import { isText } from '../../store/shapes.ts';
import { useJob } from '../../worker/use-job.ts';
import { DiagramOptions, Figure, TopOnly, useArranged } from './diagram-options.tsx';
import { keyOf } from './drawing/drawing.ts';
import { namedTable } from './named-table.ts';
import { type StateProps, TIME_LIMITS } from './state.ts';

/** More than anyone reads, and few enough to arrive at once. The command line goes further. */
const MOST_RULES = 10_000;

/** The key of the concept whose rules are listed, and the keys at both ends of the open rule. */
const narrowedTo = look('concepts:rules-at', isText, '');
const openLine = look('concepts:association', isText, '');

function Bounds({ state, update, error }: StateProps & { error?: Error }): JSX.Element {
  const faulty = error instanceof GradusError ? error.place.option : undefined;
  return (
    <div class="lattice-fields edits">
      <InputField
        label="Least support"
        placeholder="3, or 10%"
        value={state.minSupport}
        invalid={faulty === 'minSupport'}
        onInput={(minSupport) => update({ minSupport })}
      />
      <InputField
        label="Least confidence"
        placeholder="80%"
        value={state.minConfidence}
        invalid={faulty === 'minConfidence'}
        onInput={(minConfidence) => update({ minConfidence })}
      />
      <SelectField<number>
        label="Time limit"
        options={TIME_LIMITS.map((seconds) => [seconds, seconds ? `${seconds} s` : 'None'])}
        value={state.timeLimit}
        onChange={(timeLimit) => update({ timeLimit })}
      />
    </div>
  );
}

function Outcome({ found }: { readonly found: Associations }): JSX.Element {
  const { rules, bounds, stoppedBy } = found;
  return (
    <>
      <p class="hint">
        The base has the rules without exceptions; these have some. At least{' '}
        {counted(bounds.minSupport, 'object')} must have both parts in full, whatever the hedge.{' '}
        {rules.length === 0 && !stoppedBy && 'No rule reaches both bounds: lower one of them.'}
      </p>
      {stoppedBy && (
        <Message tone="warning">
          The search stopped{' '}
          {stoppedBy === 'time-limit' ? 'at the time limit' : 'at this many rules'}, so rules of
          less support are missing. Raise the least support to get a whole list.
        </Message>
      )}
    </>
  );
}

/** `rules` are those at the concept numbered `at`, or with 0 all that were found. */
function rulesOffer(found: Associations | undefined, rules: Association[], at: number) {
  const offer = { label: 'Association rules', formats: RULE_FORMATS };
  if (!found) return { ...offer, about: 'No rules have been found yet.' };
  const all = counted(found.rules.length, 'association rule');
  const note = at ? `Only ${grouped(rules.length)} of ${all}: those at concept ${at}.` : undefined;
  const kind = found.stoppedBy ? 'incomplete associations' : 'associations';
  return {
    ...offer,
    name: `${title.value} ${kind}${at ? ` at concept ${at}` : ''}`,
    about: note ?? `${all}, each with its support and confidence.`,
    warning: found.stoppedBy && 'The search was cut short, so rules of less support are missing.',
    write: (format, { tasks, fragment }) =>
      tasks.writeAssociations({ ...found, rules }, { format, fragment, note }),
  } satisfies Offer<RuleOutput>;
}

/** The then-part cut down to what it adds. */
function withoutRepeats({ antecedent, consequent }: Rule): Rule {
  const added = Object.entries(consequent).filter(
    ([name, degree]) => degreeIn(antecedent, name) !== degree,
  );
  return { antecedent, consequent: gradedSet(added) };
}

function Counts({ rule }: { readonly rule: Association }): JSX.Element {
  return (
    <p>
      Of the {counted(rule.meet, 'object')} with the if-part, {grouped(rule.hold)} also{' '}
      {rule.hold === 1 ? 'has' : 'have'} the then-part: that is the rule’s support, and{' '}
      {confidenceText(rule)} is its confidence. It has {counted(rule.meet - rule.hold, 'exception')}
      .
    </p>
  );
}

/** Luxenburger's base as a list, beside the lattice on whose lines its rules lie. */
export function AssociationsPanel(props: StateProps & { semantics?: Semantics }): JSX.Element {
  const { semantics, state } = props;
  const table = namedTable.value;
  const asked = {
    minSupport: state.minSupport.trim() || undefined,
    minConfidence: state.minConfidence.trim() || undefined,
    timeLimit: state.timeLimit || undefined,
    ruleLimit: MOST_RULES,
  };
  const search = useJob(
    semantics &&
      (({ gradus, onProgress }) =>
        gradus.associations(table, { ...semantics, ...asked, onProgress })),
    [table, semantics, ...Object.values(asked)],
  );
  const found = search.value;
  const arranged = useArranged(
    props,
    semantics && found && ((tasks, plan) => tasks.drawAssociations(table, semantics, plan, found)),
    [found],
  );
  const { drawing } = arranged;

  const key = narrowedTo.value;
  const ends = useMemo(
    () =>
      (found?.rules ?? []).map((rule) =>
        [rule.consequent, rule.antecedent].map((side) => keyOf(side, table.attributes)),
      ),
    [found],
  );
  const brief = useMemo(() => found?.rules.map(withoutRepeats) ?? [], [found]);
  const selected = drawing?.nodes.findIndex((node) => node.key === key) ?? -1;
  const order = useMemo(
    () => [...ends.keys()].filter((at) => selected < 0 || ends[at]?.includes(key)),
    [ends, key, selected],
  );
  const opened = order.find((at) => ends[at]?.join() === openLine.value);
  const marked = drawing?.covers.findIndex((cover) =>
    cover.every((end, side) => drawing.nodes[end]?.key === ends[opened ?? -1]?.[side]),
  );
  const select = (concept = -1): void => narrowedTo.set(drawing?.nodes[concept]?.key ?? '');
  const ruleAt = (index: number): Association => found?.rules[index] as Association;
  const about = `The ${counted(drawing?.nodes.length ?? 0, 'best-supported concept')} under globalization. A percentage is the confidence of the rule down its line.`;

  return (
    <>
      <Exportable<RuleOutput> {...rulesOffer(found, order.map(ruleAt), selected + 1)} />
      <div class="stack close lattice-notes">
        <h2 aria-live="polite">
          <Term explanation="A rule that may have exceptions. Luxenburger’s base has one for each line of the lattice, and the confidence of any other is the product along a path of lines.">
            {found ? counted(found.rules.length, 'association rule') : 'Association rules'}
          </Term>
        </h2>
        <Bounds {...props} error={search.error} />
        <JobStatus job={search} describe={describeProgress} />
        {found && <Outcome found={found} />}
        <TopOnly {...arranged} />
      </div>
      <div class="stack lattice-main">
        <Figure
          {...arranged}
          {...{ about, marked }}
          selected={selected < 0 ? undefined : selected}
          onSelect={select}
        />
        <DiagramOptions {...arranged} />
      </div>
      {found && found.rules.length > 0 && (
        <div class="lattice-side association-list">
          <div class="row no-print">
            <span class="hint" role="status">
              {selected < 0
                ? 'The most confident first'
                : `${counted(order.length, 'rule')} at concept ${selected + 1}`}
            </span>
            {selected >= 0 && (
              <Button kind="link" onClick={() => select()}>
                Show all
              </Button>
            )}
          </div>
          <RuleList
            label="Association rules"
            rules={brief}
            attributes={found.attributes}
            order={order}
            opened={opened}
            onOpen={(rule) => openLine.set(ends[rule ?? -1]?.join() ?? '')}
            note={(at) => (
              <>
                <b>{confidenceText(ruleAt(at))}</b>{' '}
                <span>
                  {grouped(ruleAt(at).hold)} of {grouped(ruleAt(at).meet)}
                </span>
              </>
            )}
            details={(at) => <Counts rule={ruleAt(at)} />}
          />
        </div>
      )}
    </>
  );
}
