import type { JSX } from 'preact';
import {
  counted,
  type Hedge,
  type LogicName,
  listed,
  logicLine,
  type RuleOutput,
  type Semantics,
} from '../../../../wasm/src/internal.ts';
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
import { Exportable, type Writing } from '../../files/exporting/offers.ts';
import { RULE_FORMATS } from '../../files/exporting/rule-offers.tsx';
import { edit, input, semantics, table, theoryText, title } from '../../store/document.ts';
import { baseHidden } from '../../store/result.ts';
import { type JobContext, type Report, useJob } from '../../worker/use-job.ts';
import { nameOf } from './hedges.tsx';
import { type Compared, MOST_COMPARED } from './state.ts';

const HEDGES_OFFERED = 40;

const OF_OWN_LATTICE: readonly Compared[] = [{ hedge: 'identity' }, { hedge: 'globalization' }];
const OF_NUMBERS: readonly Compared[] = [
  { logic: 'lukasiewicz', hedge: 'identity' },
  { logic: 'godel', hedge: 'identity' },
  { logic: 'lukasiewicz', hedge: 'globalization' },
];

function semanticsOf(compared: Compared): Semantics {
  const own = semantics.value;
  const { logic = own.logic ?? 'lukasiewicz', hedge } = compared;
  return { logic, degrees: typeof logic === 'object' ? undefined : own.degrees, hedge };
}

async function baseUnder(terms: Semantics, { gradus, tasks, onProgress }: JobContext<Report>) {
  const options = { ...terms, onProgress };
  if (input.peek() === 'table') return gradus.base(table.peek(), { ...options, sort: 'support' });
  const { theory } = await tasks.readSource({ text: theoryText.peek(), semantics: terms });
  return theory && gradus.reduce(theory, options);
}

async function fileOf(compared: Compared, format: RuleOutput, writing: Writing): Promise<BlobPart> {
  const terms = semanticsOf(compared);
  const rules = await baseUnder(terms, writing);
  if (!rules) return '';
  const heading = [logicLine({ ...terms, degrees: rules.degrees })];
  const { tasks, fragment } = writing;
  return tasks.writeFile({ rules, format }, { semantics: terms, fragment, heading, onPage: true });
}

/** A column that shows a fault in place of a base does so in the file too. */
async function fileOfAll(all: readonly Compared[], format: RuleOutput, writing: Writing) {
  const parts: BlobPart[] = [];
  for (const [at, each] of all.entries()) {
    const file = await fileOf(each, format, writing).catch(({ message }) => `# None: ${message}\n`);
    parts.push(`# Base ${at + 1} of ${all.length}\n`, file, '\n');
  }
  return new Blob(parts);
}

function Column(props: {
  readonly number: number;
  readonly compared: Compared;
  onChange(compared: Compared): void;
  onRemove?(): void;
}): JSX.Element {
  const { number, compared, onChange, onRemove } = props;
  const own = semantics.value;
  const terms = semanticsOf(compared);
  const [{ logic, degrees }, { hedge }] = [terms, compared];
  const from = input.value === 'table' ? { table: table.value } : { text: theoryText.value };
  const content = from.table ?? from.text;
  const job = useJob((client) => baseUnder(terms, client), [content, logic, degrees, hedge]);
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
      <Exportable<RuleOutput>
        label={`Base ${number}`}
        formats={RULE_FORMATS}
        about={base ? `Column ${number} alone (${logicLine(terms)}).` : 'This column has no base.'}
        write={base && ((format, writing) => fileOf(compared, format, writing))}
      />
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
        <h2>{base ? counted(base.rules.length, 'rule') : 'No base'}</h2>
        <Button
          class="edits"
          kind="quiet"
          disabled={!base}
          onClick={() => edit({ semantics: terms })}
        >
          Use this
        </Button>
        {onRemove && (
          <Button class="edits" kind="quiet" onClick={onRemove}>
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
      <Exportable
        label="Compared bases"
        formats={baseWording.value === 'words' ? ['words', 'text'] : ['text', 'words']}
        about={`The ${counted(compared.length, 'base')} of “${title.value}”, each under its own logic and hedge.`}
        write={(format, writing) => fileOfAll(compared, format, writing)}
      />
      <div class="row compared-tools">
        <p class="prose">
          The same {input.value} may have another base under each logic and hedge.
        </p>
        <div class="row no-print edits">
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
