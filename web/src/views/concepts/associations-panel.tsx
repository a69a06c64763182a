import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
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
  type Semantics,
} from '../../../../wasm/src/internal.ts';
import {
  Button,
  download,
  fileName,
  InputField,
  JobStatus,
  Menu,
  Message,
  RuleList,
  SelectField,
  Term,
} from '../../components/index.ts';
import { table, title } from '../../store/document.ts';
import { forThisDocument } from '../../store/for-document.ts';
import { useJob } from '../../worker/use-job.ts';
import { Diagram } from './diagram.tsx';
import {
  DiagramOptions,
  type StateProps,
  TopOnly,
  useArranged,
  useLook,
} from './diagram-options.tsx';
import { keyOf } from './drawing/drawing.ts';
import { TIME_LIMITS } from './state.ts';

/** More than anyone reads, and few enough to arrive at once. The command line goes further. */
const MOST_RULES = 10_000;

const FORMATS = [
  ['text', 'Text', 'txt'],
  ['csv', 'CSV', 'csv'],
  ['json', 'JSON', 'json'],
  ['latex', 'LaTeX', 'tex'],
] as const;

function Bounds({ state, update, error }: StateProps & { error?: Error }): JSX.Element {
  const faulty = error instanceof GradusError ? error.place.option : undefined;
  return (
    <div class="association-bounds">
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

function SaveRules({ shown }: { readonly shown: Associations }): JSX.Element {
  const items = FORMATS.map(([format, label, ending]) => ({
    label,
    run: () =>
      void forThisDocument(async ({ tasks }) => {
        const name = fileName(`${title.value} associations`, ending);
        download(name, await tasks.writeAssociations(shown, format));
      }),
  }));
  return <Menu label="Save these rules" items={items} />;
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
  const asked = {
    minSupport: state.minSupport.trim() || undefined,
    minConfidence: state.minConfidence.trim() || undefined,
    timeLimit: state.timeLimit || undefined,
    ruleLimit: MOST_RULES,
  };
  const search = useJob(
    semantics &&
      (({ gradus, onProgress }) =>
        gradus.associations(table.value, { ...semantics, ...asked, onProgress })),
    [table.value, semantics, ...Object.values(asked)],
  );
  const found = search.value;
  const look = useLook(state);
  const job = useJob(
    semantics &&
      found &&
      (({ tasks }) => tasks.drawAssociations(table.value, semantics, look, found)),
    [found, look],
  );
  const arranged = useArranged(job.value, props);
  const { drawing } = arranged;

  const [choice, setChoice] = useState<{ among?: Associations; key?: string; rule?: number }>({});
  const { key, rule: opened } = choice.among === found ? choice : ({} as typeof choice);
  const ends = useMemo(
    () =>
      (found?.rules ?? []).map((rule) =>
        [rule.consequent, rule.antecedent].map((side) => keyOf(side, table.value.attributes)),
      ),
    [found],
  );
  const brief = useMemo(() => found?.rules.map(withoutRepeats) ?? [], [found]);
  const selected = drawing?.nodes.findIndex((node) => node.key === key) ?? -1;
  const order = useMemo(
    () => [...ends.keys()].filter((at) => selected < 0 || ends[at]?.includes(key as string)),
    [ends, key, selected],
  );
  const marked = drawing?.covers.findIndex((cover) =>
    cover.every((end, side) => drawing.nodes[end]?.key === ends[opened ?? -1]?.[side]),
  );
  const select = (concept: number | undefined): void =>
    setChoice({ among: found, key: drawing?.nodes[concept ?? -1]?.key });
  const ruleAt = (index: number): Association => found?.rules[index] as Association;

  return (
    <>
      <div class="stack lattice-notes">
        <h2 aria-live="polite">
          <Term explanation="A rule that may have exceptions. Luxenburger’s base has one for each line of the lattice, and the confidence of any other is the product along a path of lines.">
            {found ? counted(found.rules.length, 'association rule') : 'Association rules'}
          </Term>
        </h2>
        <Bounds {...props} error={search.error} />
        <JobStatus job={search} />
        {found && <Outcome found={found} />}
        <TopOnly {...props} drawn={job.value} />
      </div>
      <div class="stack lattice-main">
        <JobStatus job={job} describe={() => 'Drawing the lattice…'} />
        {drawing && (
          <Diagram
            drawing={drawing}
            selected={selected < 0 ? undefined : selected}
            marked={marked}
            onSelect={select}
            onMove={arranged.move}
          />
        )}
        <DiagramOptions {...props} arranged={arranged} />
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
              <Button kind="link" onClick={() => select(undefined)}>
                Show all
              </Button>
            )}
            <SaveRules shown={{ ...found, rules: order.map(ruleAt) }} />
          </div>
          <RuleList
            label="Association rules"
            rules={brief}
            attributes={found.attributes}
            order={order}
            opened={opened}
            onOpen={(rule) => setChoice({ among: found, key, rule })}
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
