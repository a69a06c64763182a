// Users' text inside messages: short, and harmless on a terminal.

// Control characters, line separators, and the marks that reorder text on display.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Spells out what a terminal would obey, line breaks included, as `\u001b`. */
export function escapeControls(text: string): string {
  return text.replace(UNPRINTABLE, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

const LONGEST_QUOTE = 60;

export function quoted(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value !== 'string') return typeof value === 'function' ? 'a function' : String(value);
  const short = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;
  return `"${escapeControls(short)}"`;
}

/** The items with commas between them; of a long list, its start and its end. */
export function listed(items: readonly string[], most = 13): string {
  const shown = items.length > most ? [...items.slice(0, most - 2), '…', items.at(-1)] : items;
  return escapeControls(shown.join(', '));
}

/** `1,200`. The first `toLocaleString` loads locale data, which would delay the first screen. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 cell`, `1,200 cells`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}
