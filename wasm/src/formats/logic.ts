import { checkedTables } from '../degrees/named-degrees.ts';
import { inputError } from '../input/faults.ts';
import { jsonDocument, jsonText, parseJson } from '../input/json.ts';
import type { Source } from '../input/text.ts';
import { decode } from '../input/text.ts';
import type { LogicTables } from '../model/values.ts';
import { kindOfJson, wrongKind } from './identify.ts';

/** Reads a logic file and checks its shape. The computation checks the axioms. */
export function readLogic(
  input: Source,
  options: { readonly encoding?: string } = {},
): LogicTables {
  const json = parseJson(decode(input, options.encoding).text);
  const kind = kindOfJson(json);
  if (kind === 'rules' || kind === 'project') throw inputError(wrongKind('logic', kind));
  return checkedTables(json);
}

export function writeLogic(logic: LogicTables): string {
  const { degrees, order, multiplication } = checkedTables(logic);
  const chunks = jsonDocument([
    ['degrees', degrees],
    ['order', order],
    ['multiplication', 'lines', multiplication.map(jsonText)],
  ]);
  return [...chunks].join('');
}
