import Papa from 'papaparse';
import { useEffect } from 'preact/hooks';
import { guarded, unguarded } from '../../../wasm/src/internal.ts';
import { NAMES, type Range } from './selection.ts';
import type { Sheet } from './sheet.ts';
import { blockAt, widthOf } from './table-edits.ts';

/** Rows by which cells are told from a table, which is read away from the page's thread. */
const TELLING_ROWS = 200;

type Block = readonly (readonly string[])[];

/** The start of what was copied last. Names go with whole rows or columns, but are never meant as degrees. */
let copied: { readonly block: Block; readonly range: Range } | undefined;

const isWord = (sheet: Sheet, text = ''): boolean =>
  sheet.subject.shading.level(text) === undefined && !/^[x×]$/i.test(text.trim());

/** Does the block bring names to where degrees belong? */
function bringsNames(sheet: Sheet, block: Block): boolean {
  const { top, left } = sheet.range;
  const first = (block[0] ?? []).slice(left === NAMES ? 1 : 0);
  const header =
    top !== NAMES && first.filter((text) => isWord(sheet, text)).length * 2 > first.length;
  const stub = left !== NAMES && block.slice(1).every(([text]) => isWord(sheet, text));
  return block.length > 1 && (header || stub);
}

/** The cells of whole rows or columns, if their names would land among the degrees. */
function withoutNames(sheet: Sheet, block: Block): Block | undefined {
  const from =
    String(copied?.block) === String(block.slice(0, TELLING_ROWS)) ? copied?.range : undefined;
  // From a spreadsheet, one line of degrees may come with a name as well.
  const [first, ...rest] = block.flat().map((text) => isWord(sheet, text));
  const isNamed = first && rest.length > 0 && !rest.includes(true);
  const hasHeadings = from ? from.top === NAMES : isNamed && widthOf(block) === 1;
  const hasNames = from ? from.left === NAMES : isNamed && block.length === 1;
  if (hasHeadings === hasNames) return undefined;
  if (hasHeadings) return sheet.range.top === NAMES ? block : block.slice(1);
  return sheet.range.left === NAMES ? block : block.map((cells) => cells.slice(1));
}

/** Unlike in a file, an empty line counts here: it is a row of empty cells. */
function blockIn(text: string, preview = 0): Block {
  const { data } = Papa.parse<string[]>(text.replace(/\r?\n$/, ''), { delimiter: '\t', preview });
  return data.map((cells) => cells.map(unguarded));
}

function paste(sheet: Sheet, text: string): void {
  const { onPasteTable } = sheet.subject;
  const { top, left } = sheet.range;
  const overAll = top === NAMES && left === NAMES;
  const start = blockIn(text, TELLING_ROWS);
  if (onPasteTable && (overAll || (!withoutNames(sheet, start) && bringsNames(sheet, start)))) {
    onPasteTable(text);
    return;
  }
  const whole = blockIn(text);
  const block = withoutNames(sheet, whole) ?? whole;
  if (block.length > 0) sheet.paste(block);
}

/** A spreadsheet would run a name such as `=1+1`. */
const inert = (text: string): string => (/^([\w.,/]*|-[\d.,]+)$/.test(text) ? text : guarded(text));

/** Cut, copy and paste as tab-separated text, which is what spreadsheets exchange. */
export function useClipboard(sheet: Sheet): void {
  useEffect(() => {
    // These events go to the text selection rather than to the focused element.
    const handle = (event: ClipboardEvent): void => {
      const data = event.clipboardData;
      if (!data || document.activeElement !== sheet.element) return;
      if (event.type === 'paste') {
        const text = data.getData('text/plain');
        if (!text) return;
        if (!sheet.subject.readOnly) paste(sheet, text);
      } else {
        const plain = blockAt(sheet.table, sheet.range);
        copied = { block: plain.slice(0, TELLING_ROWS), range: sheet.range };
        const block = plain.map((cells) => cells.map(inert));
        data.setData('text/plain', Papa.unparse(block, { delimiter: '\t' }));
        if (event.type === 'cut') sheet.fill(sheet.subject.shading.bottom);
      }
      event.preventDefault();
      event.stopPropagation();
    };
    const listening = new AbortController();
    for (const type of ['cut', 'copy', 'paste'] as const) {
      addEventListener(type, handle, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, [sheet]);
}
