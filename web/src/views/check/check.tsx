import './check.css';
import type { JSX } from 'preact';
import { counted, type Check as Verdicts } from '../../../../wasm/src/internal.ts';
import { FileButton, useFileOpener } from '../../components/controls.tsx';
import { NotationHint } from '../../components/document/notation-hint.tsx';
import { NeedsTable } from '../../components/document/readiness.tsx';
import { currentSubject, SubjectStatus } from '../../components/document/subject.tsx';
import { Verdict } from '../../components/evidence/figures.tsx';
import { GLOSSARY } from '../../components/glossary.ts';
import { Button, Message, RuleEditor, Term } from '../../components/index.ts';
import { WorkStatus } from '../../components/status.tsx';
import { TableEditor } from '../../editor/table-editor.tsx';
import { input } from '../../store/document.ts';
import { forThisDocument } from '../../store/for-document.ts';
import { forReading } from '../../store/own-words.ts';
import { replace, type Saved, useSaved } from '../../store/saved-state.ts';
import { isText } from '../../store/shapes.ts';
import { useJob } from '../../worker/use-job.ts';
import { Broken, type Checked, Missing, Redundant, Unsaturated, Unwitnessed } from './evidence.tsx';

const CHECK: Saved<{ readonly rules: string }> = {
  id: 'check',
  initial: { rules: '' },
  tests: { rules: isText },
};

const replaceRules = (rules: string): void => replace(CHECK, { rules }, 'Your rules were');

function Incomplete(props: Checked): JSX.Element {
  if (props.evidence.missing.length > 0) return <Missing {...props} />;
  return <p>Every true rule follows, but so do false ones: make the rules sound first.</p>;
}

const CRITERIA = [
  ['sound', 'Sound', GLOSSARY.sound, Broken],
  ['complete', 'Complete', GLOSSARY.complete, Incomplete],
  [
    'nonRedundant',
    'Non-redundant',
    'Rules are non-redundant when none follows from the others.',
    Redundant,
  ],
  ['saturated', 'Saturated', GLOSSARY.saturated, Unsaturated],
  [
    'witnessed',
    'Witnessed',
    'Rules are witnessed when each if-part obeys all the other rules and breaks its own.',
    Unwitnessed,
  ],
] as const;

function Summary({ verdicts, count }: { verdicts: Verdicts; count: number }): JSX.Element {
  const isBase = verdicts.complete && verdicts.nonRedundant;
  const lacking = (['saturated', 'witnessed'] as const).filter((name) => !verdicts[name]);
  return (
    <Message tone={isBase ? 'success' : 'warning'}>
      <span>
        Your {counted(count, 'rule')} {count === 1 ? 'is' : 'are'} {!isBase && 'not '}a{' '}
        <Term name="base" /> of the table
        {isBase &&
          (lacking.length > 0 ? `, but not ${lacking.join(' or ')}` : ', saturated and witnessed')}
        .
      </span>
    </Message>
  );
}

export function Check(): JSX.Element {
  const [{ rules }, update] = useSaved(CHECK);
  const { table, base, semantics } = currentSubject() ?? {};
  const reading = useJob(
    table && semantics && rules.trim()
      ? ({ tasks }) => tasks.typedTheory(rules, semantics, table.attributes, forReading())
      : undefined,
    [rules, table, semantics],
  );
  const theory = reading.value;
  const job = useJob(
    table &&
      theory &&
      (({ gradus, onProgress }) => gradus.check(table, theory.rules, { ...semantics, onProgress })),
    [theory],
  );
  const opener = useFileOpener(async (file, { tasks }) =>
    replaceRules(
      await tasks.rulesFileAsText(file, semantics ?? {}, {
        ...forReading(),
        attributes: table?.attributes,
      }),
    ),
  );
  const fillIn = (): Promise<void> =>
    forThisDocument(async ({ tasks }) => {
      if (base && semantics) replaceRules(await tasks.theoryAsText(base, semantics));
    });
  const verdicts = job.value;
  if (input.value !== 'table') return <NeedsTable>Rules are checked against a table.</NeedsTable>;
  return (
    <>
      <SubjectStatus />
      <div class="columns check">
        <div class="paper-section check-answer">
          <RuleEditor
            label="Your rules"
            rows={5}
            value={rules}
            error={reading.error}
            hint={<NotationHint many />}
            onInput={(text) => update({ rules: text })}
          />
          <div class="row">
            <FileButton opener={opener} label="Open rules…" />
            <Button disabled={!base} onClick={fillIn}>
              Fill in the base
            </Button>
          </div>
          {opener.refusal}
          {table && (
            <div class="check-table">
              <TableEditor label="The table" table={table} />
            </div>
          )}
        </div>
        <div class="stack">
          <WorkStatus job={job} />
          {theory && verdicts && <Summary verdicts={verdicts} count={theory.rules.length} />}
          {CRITERIA.map(([name, title, meaning, Why]) => {
            const heading = (
              <>
                <h2>
                  {title}
                  {verdicts ? `: ${verdicts[name] ? 'yes' : 'no'}` : '?'}
                </h2>
                <p class="hint">{meaning}</p>
              </>
            );
            return (
              <section key={name} class="paper-section check-criterion" aria-label={title}>
                {verdicts ? (
                  <Verdict yes={verdicts[name]}>{heading}</Verdict>
                ) : (
                  <div class="check-open">{heading}</div>
                )}
                {table && theory && verdicts?.[name] === false && (
                  <div class="paper-section check-evidence">
                    <Why table={table} theory={theory} evidence={verdicts.evidence} />
                  </div>
                )}
              </section>
            );
          })}
        </div>
      </div>
    </>
  );
}
