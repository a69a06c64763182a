// Errors in the command line's terms: with the file, the line and the flag.
import type { TableReading } from '../formats/index.ts';
import { GradusError, type Place } from '../model/errors.ts';

/** Where an input came from, and the line of each of its objects or rules. */
export interface Origin {
  readonly name: string;
  readonly lines?: readonly number[];
  readonly needsScaling?: boolean;
}

function reworded(error: GradusError, message: string): GradusError {
  return new GradusError(error.code, message, error.place);
}

/** Runs a reader, and names its file in a refusal. */
export function reading<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof GradusError)) throw error;
    throw reworded(error, `${name}: ${error.message}`);
  }
}

export interface Origins {
  readonly table?: Origin;
  readonly rules?: Origin;
  readonly cases?: Origin;
}

function whereIs(place: Place, { table, rules, cases }: Origins): string | undefined {
  const index = place.object ?? place.rule ?? place.case;
  const origin = place.object !== undefined ? table : place.rule !== undefined ? rules : cases;
  if (!origin || index === undefined) return undefined;
  const line = origin.lines?.[index];
  return line === undefined ? origin.name : `${origin.name}: line ${line}`;
}

/** Rounding cannot help a table that also holds words or numbers outside 0…1. */
function advised({ message, place }: GradusError, { table }: Origins): string {
  if (!table?.needsScaling || place.object === undefined) return message;
  const advice = '; other cells of the table are no degrees at all, so scale it (see --scale)';
  return message.replace(/; [^;]*\bround (?:the values|to ).*$/, advice);
}

/** Runs work on inputs that are already read, and traces a bad cell or rule back to its line. */
export function locating<T>(origins: Origins, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof GradusError)) throw error;
    const where = whereIs(error.place, origins);
    throw where ? reworded(error, `${where}: ${advised(error, origins)}`) : error;
  }
}

function flagFor(option: string): string {
  if (option === 'scaling') return '--scale';
  if (option === 'similarities') return '--similarity';
  if (option === 'format') return '--table-format';
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** A notice that offers other readings ends with the flags that choose each. */
export function noticesWithFlags({ notices, doubts = [] }: TableReading): string[] {
  const spelled = ([option, value]: [string, unknown]): string => {
    const text = String(value);
    if (value === true) return flagFor(option);
    return `${flagFor(option)} ${/^[\w.,-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`}`;
  };
  return notices.map((notice) => {
    const others = doubts.find((doubt) => doubt.notice === notice)?.others ?? [];
    const flags = others.map(({ options }) => Object.entries(options).map(spelled).join(' '));
    return flags.length > 0 ? `${notice} (${flags.join(', or ')})` : notice;
  });
}

/** The API names a setting in words; here it is a flag. */
export function messageOf({ message, place }: GradusError): string {
  if (place.option === undefined) {
    // Only a table's cells can be rounded or scaled.
    if (place.object === undefined) return message;
    if (/\bround (?:the values|to )/.test(message)) return `${message} (see --round)`;
    return /is not a degree;/.test(message) ? `${message} (see --scale)` : message;
  }
  const flag = flagFor(place.option);
  if (message.includes(flag)) return message;
  const words = place.option.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return message.startsWith(`${words}: `)
    ? flag + message.slice(words.length)
    : `${message} (see ${flag})`;
}
