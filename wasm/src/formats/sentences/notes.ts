// The comments with which a file of sentences says how it is to be read.

import { inputError, placeAt } from '../../input/faults.ts';
import { GradusError } from '../../model/errors.ts';
import { meaningOf } from '../../scaling/meaning.ts';
import { formatColumnScale, readColumnScale } from '../../scaling/text.ts';
import type { ColumnScale } from '../../scaling/types.ts';
import type { KnownScaling, OwnWords } from './own-words.ts';

export const SATURATED_NOTE = '# Each then-part also includes its if-part.';

const WHOLE = ' (whole numbers)';
const CHAIN = /^[ \t]*# scaled to (\d{1,3}) degrees\b/im;
const SCALE = /^[ \t]*# scale: (.*)/gim;

export function* notesOn({ scaling, meaning }: OwnWords): Generator<string> {
  const { degrees, columns } = scaling;
  const plain = meaningOf({ degrees, columns });
  yield `# scaled to ${degrees} degrees\n`;
  for (const scale of columns) {
    if (scale.kind === 'skip' || scale.kind === 'as-is') continue;
    const [seen, unseen] = [meaning, plain].map((one) =>
      JSON.stringify(one.conditionsOn(scale.column)),
    );
    yield `# scale: ${formatColumnScale(scale)}${seen === unseen ? '' : WHOLE}\n`;
  }
}

/** The scaling that `notesOn` wrote into a text, if any. */
export function notedScaling(text: string): KnownScaling | undefined {
  const chain = CHAIN.exec(text);
  if (!chain) return undefined;
  const columns: ColumnScale[] = [];
  const whole = new Set<string>();
  for (const { index, 1: line = '' } of text.matchAll(SCALE)) {
    const isWhole = line.trimEnd().endsWith(WHOLE);
    try {
      const scale = readColumnScale(isWhole ? line.trimEnd().slice(0, -WHOLE.length) : line);
      columns.push(scale);
      if (isWhole) whole.add(scale.column);
    } catch (error) {
      if (!(error instanceof GradusError)) throw error;
      throw inputError(error.message, { line: placeAt(text, index).line });
    }
  }
  // A source with these columns and no fractions in them is all that whole bounds need.
  const source = { objects: [], attributes: [...whole], rows: [] };
  return { degrees: Math.min(256, Math.max(2, Number(chain[1]))), columns, source };
}
