import './pseudo-intents.css';
import type { JSX } from 'preact';
import { counted, GradusError } from '../../../../wasm/src/internal.ts';
import { NeedsTable } from '../../components/document/readiness.tsx';
import { currentSubject, SubjectStatus } from '../../components/document/subject.tsx';
import { Notation } from '../../components/evidence/figures.tsx';
import { Button, JobStatus, Message, RuleList, sentence, Term } from '../../components/index.ts';
import { openExample } from '../../examples/examples.ts';
import { Exportable } from '../../files/exporting/offers.ts';
import { BaseOffer } from '../../files/exporting/rule-offers.tsx';
import { type Document, input } from '../../store/document.ts';
import { baseOrder } from '../../store/listing.ts';
import { useJob } from '../../worker/use-job.ts';
import { AllSystems, systemsOffer } from './all-systems.tsx';

const MOST_SYSTEMS = 10_000;

const SHOWCASE: Partial<Document> = {
  title: 'Four systems',
  description:
    'An invented table whose systems of pseudo-intents differ in size under Gödel logic.',
  table: {
    objects: ['x', 'y'],
    attributes: ['p', 'q', 'r'],
    rows: [
      ['1', '0.5', '0'],
      ['0', '0', '0.5'],
    ],
  },
  semantics: { logic: 'godel', degrees: 3 },
};

function OfTable(): JSX.Element {
  const { table, base, semantics } = currentSubject() ?? {};
  const job = useJob(
    table &&
      (({ gradus, onProgress }) =>
        gradus.systems(table, { ...semantics, limit: MOST_SYSTEMS, onProgress })),
    [table, semantics],
  );
  const tooLarge = job.error instanceof GradusError && job.error.code === 'too-large';
  return (
    <div class="columns">
      <Exportable {...systemsOffer(job.value, semantics)} />
      <BaseOffer />
      <section class="paper-section" aria-label="All systems">
        <h2>All systems</h2>
        {tooLarge ? (
          <Message>{sentence(job.error?.message ?? '')}</Message>
        ) : (
          <JobStatus job={job} describe={() => 'Looking for systems…'} />
        )}
        {job.value && <AllSystems found={job.value} base={base} />}
      </section>
      <section class="paper-section" aria-label="The system behind the base">
        <h2>
          The system behind the base{' '}
          {base && <span class="count">{counted(base.rules.length, 'pseudo-intent')}</span>}
        </h2>
        <p class="hint">
          Each pseudo-intent <Notation>P</Notation> stands before the arrow, and the least intent
          that includes it,{' '}
          <Notation>
            P<sup>↓↑</sup>
          </Notation>
          , after it.
        </p>
        <SubjectStatus needsBase />
        {base && (
          <RuleList
            label="Pseudo-intents"
            rules={base.rules}
            order={baseOrder.value?.order}
            number={(index) => baseOrder.value?.numbers[index]}
            attributes={base.attributes}
            as="notation"
          />
        )}
      </section>
    </div>
  );
}

export function PseudoIntents(): JSX.Element {
  return (
    <>
      <p class="prose">
        The if-parts of a <Term name="witnessed" /> base form a system of{' '}
        <Term name="pseudo-intent">pseudo-intents</Term>: none is an <Term name="intent" />, each
        obeys the rules of the others, and no further set does both. Under{' '}
        <Term name="globalization" /> a table has one system. Otherwise it may have several, even of
        different sizes, as{' '}
        <Button kind="link" onClick={() => openExample(SHOWCASE)}>
          a table of two rows
        </Button>{' '}
        shows.
      </p>
      {input.value === 'table' ? (
        <OfTable />
      ) : (
        <NeedsTable>Pseudo-intents belong to a table.</NeedsTable>
      )}
    </>
  );
}
