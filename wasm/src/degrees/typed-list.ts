/** The items between commas, or between semicolons so that they may have decimal commas. */
export function typedList(text: string): string[] {
  return text.split(text.includes(';') ? ';' : ',').map((item) => item.trim());
}
