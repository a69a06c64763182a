// Columns that name or date their objects, and so say nothing that a rule could use.

import { readNumeral } from '../degrees/numeral.ts';
import { approximately, type Column, distinctValues } from './column.ts';

/** A column with more words than this, most of them used once, names things rather than sorts them. */
const MOST_CATEGORIES = 20;

const DAY = String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.] ?\d\d?[-/.] ?\d\d(?:\d\d)?|\d\d?[ -]\p{L}{3,9}[ -]\d\d(?:\d\d)?|\p{L}{3,9}\.? \d\d?,? \d{4}`;
const TIME = String.raw`\d\d?:\d\d(?:[:.]\d+){0,2}(?:\s?[ap]m)?(?: ?[a-z]{1,4})?(?: ?[+-][\d:]{1,5})?`;
const TIMESTAMP = new RegExp(`^(?:(?:${DAY})(?:(?:T|,? )${TIME})?|${TIME})$`, 'iu');

/** `PassengerId` and `passenger_id` are both "passenger id". */
const spaced = (name: string): string =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[\s_.:-]+/g, ' ')
    .trim()
    .toLowerCase();

const CODE_NAME = /(?:^| )(?:id|uuid|zip|zip ?code|post ?code|postal code|phone)$|^id /;
const SERIAL_NAME =
  /^(?:#|no|nr|index|row|rownames|obs|case|subject|participant|respondent|unnamed 0|e ?mail(?: address)?|(?:full |first |last |user ?)?name)$|(?:^| )(?:serial|(?:serial|row|case|record|order|ticket|invoice|student|sample) (?:no|nr|number))$/;

/** Does the name say that the column's numbers are codes, not amounts? */
export const isCodeName = (name: string): boolean => CODE_NAME.test(spaced(name));

export function isTimestamp({ name, texts, numbers, numeric }: Column): boolean {
  if (!numeric) return texts.every((text) => TIMESTAMP.test(text.trim()));
  const least = numbers[0] ? approximately(numbers[0]) : 0;
  if (/(?:^| )(?:date|timestamp|datetime)(?: |$)/.test(spaced(name))) return least > 10_000;
  return /(?:^| )(?:time|at|ts|created)$/.test(spaced(name)) && least > 1e8;
}

/** Row numbers. A short run from 1 may be a rating, and a later column may be one that was sorted. */
function countsUp({ index, texts, numbers, numeric }: Column): boolean {
  const first = numbers[0]?.numerator ?? 0n;
  if (!numeric || texts.length < 4 || first + BigInt(texts.length) <= 12n) return false;
  if (index > 0 && first > 1n) return false;
  return texts.every((text, i) => {
    const value = readNumeral(text)?.value;
    return value?.denominator === 1n && value.numerator === first + BigInt(i);
  });
}

/** Each object has a value of its own, which serves only to tell it from the others. */
export function isSerial(column: Column, objects: number): boolean {
  const { name, texts, numbers } = column;
  if (texts.length !== objects || objects < 2 || numbers.some((n) => n.denominator !== 1n))
    return false;
  return isCodeName(name) || SERIAL_NAME.test(spaced(name)) || countsUp(column);
}

/** Names, codes or free text. */
export function isMostlyUnique(column: Column): boolean {
  const count = distinctValues(column).length;
  if (count > MOST_CATEGORIES)
    return isCodeName(column.name) || (!column.numeric && count > column.filled / 2);
  const isSentence = (text: string): boolean => text.split(' ').length > 5;
  return count > 3 && count === column.filled && column.texts.filter(isSentence).length > count / 2;
}
