import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  commonestMistakes,
  counted,
  faultText,
  gradeBookCsv,
  type Mark,
  OWN_WORD,
  remarksOn,
  tallyText,
} from '../../../../wasm/src/internal.ts';
import { DataTable } from '../../components/data-table.tsx';
import { Button, Message, sentence } from '../../components/index.ts';
import { Exportable } from '../../files/exporting/offers.ts';
import { printing } from '../../store/print.ts';

/** Faults of one hand-in that are shown at first. */
const FIRST_FAULTS = 2;

const typeset = (text: string): string => sentence(text.replaceAll('} => {', '} ⇒ {'));

function Row({ mark, remarks }: { mark: Mark; remarks: readonly string[] }): JSX.Element {
  const { student, file, solved, error, hints = 0, reveals = 0, faults } = mark;
  const [isOpen, setOpen] = useState(false);
  const shown = isOpen || printing.value ? faults : faults.slice(0, FIRST_FAULTS);
  const result = error ? 'Not marked' : solved ? 'Solved' : 'Not solved';
  return (
    <tr data-result={result}>
      <th scope="row">
        <bdi>{student}</bdi> <small>{file}</small>
      </th>
      <td>{result}</td>
      <td>{!error && `${counted(hints, 'hint')}, ${counted(reveals, 'reveal')}`}</td>
      <td>
        {remarks.map((remark) => (
          <p key={remark} class="remark">
            {sentence(remark)}
          </p>
        ))}
        {shown.map((fault, at) => (
          <p key={at}>{typeset(faultText(fault))}</p>
        ))}
        {faults.length > FIRST_FAULTS && (
          <Button
            kind="link"
            class="no-print"
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          >
            {isOpen ? 'Fewer' : counted(faults.length - FIRST_FAULTS, 'more fault')}
          </Button>
        )}
      </td>
    </tr>
  );
}

export function MarksOffer({ title, marks }: { title?: string; marks?: Mark[] }): JSX.Element {
  return (
    <Exportable
      label="Marks"
      formats={['csv']}
      name={`${title ?? ''} marks`}
      about={
        marks
          ? `The marks of ${counted(marks.length, 'file')}, one row each.`
          : 'No hand-in has been marked yet.'
      }
      // Without the byte order mark, Excel garbles names with accents.
      write={marks && (() => `\ufeff${[...gradeBookCsv(marks)].join('')}`)}
    />
  );
}

export function Marks({ marks }: { readonly marks: readonly Mark[] }): JSX.Element {
  const remarks = remarksOn(marks);
  const mistakes = commonestMistakes(marks);
  const foreign = marks.filter(({ differs }) => differs).length;
  return (
    <>
      {2 * foreign > marks.length && (
        <Message tone="warning">
          Most of these were written for another exercise. Under “Mark against”, choose the one that
          you handed out.
        </Message>
      )}
      <h2 aria-live="polite">{tallyText(marks)}</h2>
      {mistakes.length > 0 && (
        <div>
          <h3>The commonest mistakes</h3>
          <ul aria-label="The commonest mistakes">
            {mistakes.map(({ mistake, count }) => (
              <li key={mistake}>
                <b>{count} ×</b> {typeset(mistake)}
              </li>
            ))}
          </ul>
        </div>
      )}
      <p class="hint">{OWN_WORD}</p>
      <DataTable
        label="Marks"
        class="marks"
        headings={['Student', 'Result', 'Help taken', 'Faults']}
      >
        {marks.map((mark, at) => (
          <Row key={at} mark={mark} remarks={remarks[at] ?? []} />
        ))}
      </DataTable>
    </>
  );
}
