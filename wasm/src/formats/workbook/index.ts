import { inputError } from '../../input/faults.ts';
import type { LongTest } from '../csv.ts';
import { unpack } from './archive.ts';
import { readOds } from './ods.ts';
import { type Book, chosenSheet, type Sheet } from './sheet.ts';
import { readXlsx } from './xlsx.ts';

/** Other ZIP archives, by a part that they have. */
const OTHERS: readonly (readonly [string, RegExp])[] = [
  ['a Word document; copy its table and paste that', /^word\//],
  ['a PowerPoint presentation; copy its table and paste that', /^ppt\//],
  ['a binary Excel workbook (.xlsb); save it as .xlsx or CSV', /^xl\/workbook\.bin$/],
  ['a Numbers document; export it as .xlsx or CSV', /\.iwa$/],
  ['an encrypted workbook; save it without a password', /^encrypted-package$/],
];

function bookIn(bytes: Uint8Array): Book {
  const archive = unpack(bytes);
  const [other] = OTHERS.find(([, part]) => archive.names.some((name) => part.test(name))) ?? [];
  if (other) throw inputError(`the file is ${other}`);
  if (archive.text('META-INF/manifest.xml')?.includes('encryption-data')) {
    throw inputError('the file is an encrypted workbook; save it without a password');
  }
  const content = archive.text('content.xml');
  const book = readXlsx(archive) ?? (content === undefined ? undefined : readOds(content));
  if (book) return book;
  throw inputError(
    'the file is a ZIP archive but no .xlsx or .ods workbook; unpack it, and open the table in it',
  );
}

/** Text is a flat OpenDocument file. */
export function readSheet(
  source: Uint8Array | string,
  asked: string | number | undefined,
  isLong?: LongTest,
): Sheet {
  return chosenSheet(typeof source === 'string' ? readOds(source) : bookIn(source), asked, isLong);
}
