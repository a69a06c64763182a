// What the usual headings say about their columns.

/** Surely the heading of the objects' names. */
export const NAMES_HEADING =
  /^(?:objects?|objekte?|obj|names?|nom|id|nb|labels?|items?|index|rows?|row[._ ]?names?|no\.|nr\.?|#|unnamed: 0|\.\.\.1|.*[ _.]id)$/i;

/** Matches a word of a heading, however the words are joined: `user_id`, `userId`, `User ID`. */
function mentions(words: string): (heading?: string) => boolean {
  const pattern = new RegExp(
    `(?:^|[^a-z])(?:${words.replaceAll(' ', '|')})(?:s|id)?(?![a-z])`,
    'i',
  );
  return (heading = '') => pattern.test(heading.slice(0, 60).replace(/([a-z])(?=[A-Z])/g, '$1 '));
}

export const suggestsObjects = mentions(
  'object objekte? gegenstand name id no nr number who user customer client member person student pupil patient respondent participant subject employee viewer reader rater order invoice bill transaction tid basket receipt session visit document doc recipe case sample entity row source var1',
);

export const suggestsAttributes = mentions(
  'attribute attr merkmal propert(?:y|ie) feature item product article description purchase good sku isbn stock tag keyword term word skill trait symptom ingredient movie film book song game course subject question variable criterion indicator key column target var2',
);

export const suggestsValues = mentions(
  'degree grad value val wert rating score grade mark level star membership truth strength answer response count quantity qty freq',
);

/** The columns in the order object, attribute, value, if their headings show another one. */
export function inRoleOrder(columns: readonly number[], header: readonly string[]): number[] {
  const roleOf = (column: number): number =>
    [suggestsObjects, suggestsAttributes, suggestsValues].findLastIndex((test) =>
      test(header[column]),
    );
  const sorted = columns.toSorted((a, b) => roleOf(a) - roleOf(b));
  const isClear = sorted.every(
    (column, role) => roleOf(column) === role && !/\d/.test(header[column] ?? ''),
  );
  return isClear ? sorted : [...columns];
}

/** As in `Item 1`, `V2` and pandas' `0`. */
export function isNumberedHeading(heading: string): boolean {
  return /^(?:(?:item|product|col|column|v|x)[ _.]?)?\d+$/i.test(heading);
}

export function isTimeHeading(heading: string): boolean {
  return /^(?:time ?stamp|time|date|date ?time)$/i.test(heading);
}
