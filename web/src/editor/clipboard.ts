import Papa from 'papaparse';
import { useEffect } from 'preact/hooks';
import { guarded, unguarded } from '../../../wasm/src/internal.ts';
import { NAMES } from './selection.ts';
import type { Sheet } from './sheet.ts';
import { blockAt } from './table-edits.ts';

/** Rows by which cells are told from a table, which is read away from the page's thread. */
const TELLING_ROWS = 200;

type Block = readonly (readonly string[])[];

/** Does the block bring names to where degrees belong? */
function bringsNames(sheet: Sheet, block: Block): boolean {
  const { top, left } = sheet.range;
  const isWord = (text = ''): boolean =>
    sheet.subject.shading.level(text) === undefined && !/^[x×]$/i.test(text.trim());
  const first = (block[0] ?? []).slice(left === NAMES ? 1 : 0);
  const header = top !== NAMES && first.filter(isWord).length * 2 > first.length;
  const stub = left !== NAMES && block.slice(1).every(([text]) => isWord(text));
  return block.length > 1 && (header || stub);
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
  if (onPasteTable && (overAll || bringsNames(sheet, blockIn(text, TELLING_ROWS)))) {
    onPasteTable(text);
    return;
  }
  const block = blockIn(text);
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
        const block = blockAt(sheet.table, sheet.range).map((cells) => cells.map(inert));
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
