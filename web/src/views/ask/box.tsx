// The one box, and the answer that its text calls for.
import type { JSX } from 'preact';
import type { Rule } from '../../../../wasm/src/internal.ts';
import { FileButton, useFileOpener } from '../../components/controls.tsx';
import { currentSubject, SubjectStatus } from '../../components/document/subject.tsx';
import { Fold } from '../../components/fold.tsx';
import { Button, RuleEditor } from '../../components/index.ts';
import { TableEditor } from '../../editor/table-editor.tsx';
import { Exportable } from '../../files/exporting/offers.ts';
import { forThisDocument } from '../../store/for-document.ts';
import { baseOrder } from '../../store/listing.ts';
import { look } from '../../store/look.ts';
import { showView } from '../../store/navigation.ts';
import { originalData } from '../../store/original-data.ts';
import { forReading } from '../../store/own-words.ts';
import { currentBase } from '../../store/result.ts';
import { useSaved } from '../../store/saved-state.ts';
import { isFlag } from '../../store/shapes.ts';
import { useJob } from '../../worker/use-job.ts';
import { theoryName } from './answers.tsx';
import { Kept, type Slot } from './kept.tsx';
import { isSurelySet, kindOf } from './kind.ts';
import { RuleAnswer } from './rule-answer.tsx';
import { Check, Comparison } from './rules-answer.tsx';
import { SetAnswer } from './set-answer.tsx';
import { ASK } from './state.ts';
import { Suggestions } from './suggestions.tsx';

const comparing = look('ask:comparing', isFlag, false);
/** A single rule can be taken as a rule or as a theory. The less likely reading is folded. */
const otherReading = look('ask:other-reading', isFlag, false);

/** With `attributes`, no others may be named. */
function useReading(text: string, attributes?: readonly string[]) {
  const semantics = currentSubject()?.semantics;
  return useJob(
    semantics && text.trim()
      ? ({ tasks }) => tasks.readQuestion(text, semantics, { ...forReading(), attributes })
      : undefined,
    [text, semantics, attributes],
  );
}

/** The ways to get many rules into the box. */
function Sources({ slot }: { readonly slot: Slot }): JSX.Element {
  const { table, base: whole, semantics = {} } = currentSubject() ?? {};
  const base = table ? whole : currentBase.value;
  const opener = useFileOpener(async (file, { tasks }) => {
    const known = { ...forReading(), attributes: table?.attributes };
    slot.replace(await tasks.rulesFileAsText(file, semantics, known));
  });
  const fillIn = (): Promise<void> =>
    forThisDocument(async ({ tasks }) => {
      if (!base) return;
      const { order = [] } = baseOrder.peek() ?? {};
      const rules = order.map((index, at) => ({ ...(base.rules[index] as Rule), number: at + 1 }));
      slot.replace(await tasks.theoryAsText({ attributes: base.attributes, rules }, semantics));
    });
  return (
    <>
      <div class="row edits no-print">
        <Button disabled={!base} onClick={fillIn}>
          Fill in the base
        </Button>
        <FileButton opener={opener} label="Open rules…" />
      </div>
      {opener.refusal}
    </>
  );
}

export function Box({ slot }: { readonly slot: Slot }): JSX.Element {
  const [{ first }, update] = useSaved(ASK);
  const subject = currentSubject();
  const [table, data] = [subject?.table, originalData.value];
  const [isEmpty, isSet] = [slot.text.trim() === '', isSurelySet(slot.text)];
  // What was stored to be checked or compared is a theory, even if it has a single rule.
  const isSecond = slot.field === 'second';
  const areRules = isSecond || slot.field === 'rules' ? !isSet : kindOf(slot.text) === 'rules';
  const compares = areRules && (isSecond || comparing.value);
  const reading = useReading(slot.text, compares ? undefined : table?.attributes);
  const other = useReading(compares ? first : '');
  const { set, rule, rules: yours } = reading.value ?? {};

  const otherRules = (
    <RuleEditor
      label="Compare with"
      rows={2}
      value={first}
      error={other.error}
      hint={other.value?.set ? 'Rules are needed here.' : `Leave it empty for ${theoryName.value}.`}
      onInput={(text) => update({ first: text })}
    />
  );
  const isChecked = table && !compares;
  const asRule = subject && rule && <RuleAnswer subject={subject} rule={rule} />;
  const isOtherUnread = compares && first.trim() !== '' && !other.value?.rules;
  const given = subject && yours && !isOtherUnread && { subject, yours };
  const asTheory =
    given &&
    (isChecked ? (
      <Check {...given} table={table} />
    ) : (
      <Comparison {...given} other={other.value?.rules} />
    ));
  const offer = table ? 'Check this one rule as a base' : 'Compare it with the theory';
  return (
    <div class="ask">
      <div class="paper-section">
        <RuleEditor
          label="Your question"
          rows={2}
          holds={isSet ? 'set' : 'rules'}
          placeholder="A rule, what you know of an object, or several rules"
          value={slot.text}
          error={reading.error}
          onInput={slot.type}
        />
        {!isSet && <Sources slot={slot} />}
        {table && (isSet || isEmpty) && (
          <Button kind="link" class="edits no-print" onClick={() => showView('cases')}>
            Enter a case by its values
          </Button>
        )}
        {areRules && isSecond && otherRules}
        {areRules && !isSecond && (
          <Fold summary="Compare with other rules" open={comparing}>
            {otherRules}
          </Fold>
        )}
        <Kept />
      </div>
      <div class="stack ask-answer">
        {!(rule || given || (set && table)) && (
          <Exportable
            label="Answer"
            formats={['text']}
            about="Only a proof, cases or a check can be saved."
          />
        )}
        {isEmpty && <Suggestions onTake={slot.type} />}
        {subject && set && <SetAnswer subject={subject} set={set} />}
        {areRules ? asTheory : asRule}
        <SubjectStatus needsBase={areRules && !isEmpty ? !isChecked && !other.value : !isSet} />
        {rule && (
          <Fold summary={areRules ? 'How true is this one rule?' : offer} open={otherReading}>
            {areRules ? asRule : asTheory}
          </Fold>
        )}
      </div>
      {table && <TableEditor label="The table" table={data} plain={data !== table} />}
    </div>
  );
}
