// CSV and .cxt have no escapes, and their padding is trimmed on reading. A name that would not
// survive that, or that would command a terminal, is written as a JSON string. Only strings that
// a writer would have made are unquoted again, so that no other file's names change.

import { jsonText } from '../input/json.ts';
import { escapeControls } from '../model/wording.ts';

function isFragile(name: string): boolean {
  return name === '' || name !== name.trim() || escapeControls(name) !== name;
}

function parsed(text: string): string | undefined {
  if (text[0] !== '"') return undefined;
  try {
    const name: string = JSON.parse(text);
    return jsonText(name) === text && (isFragile(name) || parsed(name) !== undefined)
      ? name
      : undefined;
  } catch {
    return undefined;
  }
}

/** `multiline` is for formats that can quote line breaks and tabs inside a name themselves. */
export function toLiteral(name: string, multiline = false): string {
  const fragile = isFragile(multiline ? name.replace(/[\n\t]/g, ' ') : name);
  return fragile || parsed(name) !== undefined ? jsonText(name) : name;
}

export function fromLiteral(text: string): string {
  return parsed(text) ?? text;
}
