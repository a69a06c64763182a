// Survey tools write further rows of headings below the header: Qualtrics the questions and their
// import codes, LimeSurvey its field names, and SurveyMonkey the parts of each question.

import type { Row } from '../csv.ts';
import { columnOf, type KindOf, SAMPLE_ROWS } from './guesses.ts';

const IMPORT_CODE = /^\{\s*["']ImportId["']/;
const FIELD =
  /^(?:response ?(?:id|set)|start date|recorded date|submitdate|lastpage|open-ended response|response)$/i;

const isQuestion = (cell: string): boolean => /\S \S+ \S|\?$/.test(cell);

function holdsLabels(header: Row, { cells }: Row, below: readonly Row[], kindOf: KindOf): boolean {
  if (cells.some((cell) => IMPORT_CODE.test(cell))) return true;
  const filled = [...cells.keys()].filter((i) => cells[i] !== '').slice(0, SAMPLE_ROWS);
  const isNew = (i: number): boolean =>
    kindOf(cells[i] ?? '') === 'word' && !columnOf(below, i).includes(cells[i] ?? '');
  if (filled.some((i) => FIELD.test(cells[i] ?? '') && isNew(i))) {
    return filled.filter((i) => kindOf(cells[i] ?? '') === 'word').length > 0.8 * filled.length;
  }
  if (below.length < 2 || !filled.every(isNew)) return false;
  // A question stands under a short code, and above answers that are numbers or come again.
  const questions = filled.filter((i) => {
    const answers = columnOf(below, i);
    const areClosed = new Set(answers).size < answers.length || !answers.some(isQuestion);
    return isQuestion(cells[i] ?? '') && /^\S*$/.test(header.cells[i] ?? '') && areClosed;
  });
  const codes = questions.filter(
    (i) =>
      /\d/.test(header.cells[i] ?? '') ||
      columnOf(below, i).every((cell) => kindOf(cell) !== 'word'),
  );
  return (
    codes.length > 0 &&
    questions.length >= Math.max(filled.length / 2, Math.min(2, filled.length - 1))
  );
}

/** How many of the rows below the header, which comes first, are further headings. */
export function labelRowCount(rows: readonly Row[], kindOf: KindOf): number {
  const [header, ...rest] = rows.slice(0, SAMPLE_ROWS);
  if (!header || header.cells.filter(Boolean).length < 2) return 0;
  if (rest[1]?.cells.some((cell) => IMPORT_CODE.test(cell))) return 2;
  return rest[0] && holdsLabels(header, rest[0], rest.slice(1), kindOf) ? 1 : 0;
}

/** A question that spans several columns stands in the first alone; its parts are named below. */
export function withParts(header: Row, parts: Row): Row {
  let question = '';
  const cells = header.cells.map((cell, i) => {
    question = cell || question;
    const spans = !cell || (header.cells[i + 1] === '' && parts.cells[i + 1]);
    return spans && parts.cells[i] ? `${question} - ${parts.cells[i]}` : cell;
  });
  return { ...header, cells };
}
