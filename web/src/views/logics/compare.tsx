import type { JSX } from 'preact';
import { counted, type Hedge, type LogicName, listed } from '../../../../wasm/src/internal.ts';
import { baseWording } from '../../components/base-wording.ts';
import { HiddenBase } from '../../components/document/hidden-base.tsx';
import { NAMED_LOGICS } from '../../components/document/logic-fields.tsx';
import {
  Button,
  JobStatus,
  Message,
  RuleList,
  SelectField,
  ShadingContext,
  shadingOf,
  WordingChoice,
} from '../../components/index.ts';
import { edit, input, semantics, table, theoryText } from '../../store/document.ts';
import { baseHidden } from '../../store/result.ts';
import { useJob } from '../../worker/use-job.ts';
import { nameOf } from './hedges.tsx';
import { type Compared, MOST_COMPARED } from './state.ts';

const HEDGES_OFFERED = 40;

const OF_OWN_LATTICE: readonly Compared[] = [{ hedge: 'identity' }, { hedge: 'globalization' }];
const OF_NUMBERS: readonly Compared[] = [
  { logic: 'lukasiewicz', hedge: 'identity' },
  { logic: 'godel', hedge: 'identity' },
  { logic: 'lukasiewicz', hedge: 'globalization' },
];

function Column(props: {
  readonly number: number;
  readonly compared: Compared;
  onChange(compared: Compared): void;
  onRemove?(): void;
}): JSX.Element {
  const { number, compared, onChange, onRemove } = props;
  const own = semantics.value;
  const { logic = own.logic ?? 'lukasiewicz', hedge } = compared;
  const degrees = typeof logic === 'object' ? undefined : own.degrees;
  const from = input.value === 'table' ? { table: table.value } : { text: theoryText.value };
  const content = from.table ?? from.text;
  const job = useJob(
    async ({ gradus, tasks, onProgress }) => {
      const options = { logic, degrees, hedge };
      if (from.table) return gradus.base(from.table, { ...options, sort: 'support', onProgress });
      const { theory } = await tasks.readSource({ text: from.text, semantics: options });
      return theory && gradus.reduce(theory, { ...options, onProgress });
    },
    [content, logic, degrees, hedge],
  );
  const admitted = useJob(
    async ({ gradus, tasks }) => {
      const { vocabulary } = await tasks.readSource({ ...from, semantics: { logic, degrees } });
      return gradus.hedges({ logic, degrees: vocabulary.degrees, limit: HEDGES_OFFERED });
    },
    [content, logic, degrees],
  ).value;
  const lists = [
    ...(admitted?.hedges.filter((kept) => !nameOf(kept, admitted.degrees)) ?? []),
    hedge,
    own.hedge,
  ];
  const hedges = new Map<string, Hedge>([
    ['Identity', 'identity'],
    ['Globalization', 'globalization'],
    ...lists.flatMap((kept) =>
      Array.isArray(kept) ? [[`Keeps ${listed(kept)}`, kept] as const] : [],
    ),
  ]);
  const base = job.value;
  return (
    <section class="paper-section" aria-label={`Comparison ${number}`}>
      <div class="compared-settings">
        <SelectField<LogicName | undefined>
          name="Logic"
          label={`Logic ${number}`}
          options={
            typeof own.logic === 'object'
              ? [[undefined, 'Own lattice'], ...NAMED_LOGICS]
              : NAMED_LOGICS
          }
          value={typeof logic === 'object' ? undefined : logic}
          onChange={(next) => onChange({ logic: next, hedge })}
        />
        <SelectField
          name="Hedge"
          label={`Hedge ${number}`}
          options={Array.from(hedges, ([title, value]) => [value, title] as const)}
          value={
            typeof hedge === 'string' ? hedge : (hedges.get(`Keeps ${listed(hedge)}`) ?? hedge)
          }
          onChange={(next) => onChange({ ...compared, hedge: next })}
        />
      </div>
      <div class="row compared-size">
        <h2>{base ? counted(base.rules.length, 'rule') : 'No base yet'}</h2>
        <Button
          kind="quiet"
          disabled={!base}
          onClick={() => edit({ semantics: { logic, degrees, hedge } })}
        >
          Use this
        </Button>
        {onRemove && (
          <Button kind="quiet" onClick={onRemove}>
            Remove
          </Button>
        )}
      </div>
      <JobStatus job={job} />
      {base?.complete === false && (
        <Message tone="warning">
          Incomplete: these rules hold, but the base is larger than the limit.
        </Message>
      )}
      {base && (
        <ShadingContext.Provider value={shadingOf(logic)}>
          <RuleList
            label={`Base ${number}`}
            rules={base.rules}
            attributes={base.attributes}
            as={baseWording.value}
          />
        </ShadingContext.Provider>
      )}
    </section>
  );
}

export function Compare(props: {
  readonly compared: readonly Compared[] | undefined;
  onChange(compared: readonly Compared[]): void;
}): JSX.Element {
  const { onChange } = props;
  const { logic, hedge = 'identity' } = semantics.value;
  const compared = props.compared ?? (typeof logic === 'object' ? OF_OWN_LATTICE : OF_NUMBERS);
  const current = {
    logic: typeof logic === 'object' ? undefined : (logic ?? 'lukasiewicz'),
    hedge,
  };
  if (baseHidden.value) return <HiddenBase />;
  return (
    <>
      <div class="row compared-tools">
        <p class="prose">
          The same {input.value} may have another base under each logic and hedge.
        </p>
        <div class="row no-print">
          <WordingChoice value={baseWording.value} />
          <Button
            disabled={compared.length >= MOST_COMPARED}
            onClick={() => onChange([...compared, current])}
          >
            Add another
          </Button>
        </div>
      </div>
      <div class="compared-bases">
        {compared.map((each, at) => (
          <Column
            key={at}
            number={at + 1}
            compared={each}
            onChange={(next) => onChange(compared.with(at, next))}
            onRemove={compared.length > 1 ? () => onChange(compared.toSpliced(at, 1)) : undefined}
          />
        ))}
      </div>
    </>
  );
}
