// Checks the shape of a project. Whether its cells, rules and logic make sense is not asked here,
// so that unfinished work can be saved and reopened.

import { inputError } from '../input/faults.ts';
import { isObject, type JsonObject, listAt, objectAt, textsAt, wrongShape } from '../input/json.ts';
import { tableAt, theoryAt } from '../input/values.ts';
import type { Base, StopReason } from '../model/results.ts';
import type { Degree, Hedge, LogicName, LogicTables, Rule, Semantics } from '../model/values.ts';
import { scalingAt } from '../scaling/validate.ts';
import { PROJECT_FORMAT, PROJECT_VERSION, type Project } from './types.ts';

interface Primitives {
  string: string;
  number: number;
  boolean: boolean;
}

function optional<K extends keyof Primitives>(
  value: unknown,
  type: K,
  path: string,
): Primitives[K] | undefined {
  if (value === undefined || typeof value === type) return value as Primitives[K] | undefined;
  return wrongShape(path, `a ${type}`, value);
}

function withoutUndefined<T extends object>(value: T): T {
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as T;
}

function logicAt(value: unknown, path: string): Semantics['logic'] {
  if (!isObject(value)) return optional(value, 'string', path) as LogicName | undefined;
  const rows = (key: string): Degree[][] =>
    listAt(value[key], `${path}.${key}`).map((row, i) => textsAt(row, `${path}.${key}[${i}]`));
  return withoutUndefined({
    degrees: textsAt(value.degrees, `${path}.degrees`),
    order:
      value.order === undefined ? undefined : (rows('order') as unknown as LogicTables['order']),
    multiplication: rows('multiplication'),
  });
}

function semanticsAt({ logic, degrees, hedge }: JsonObject): Semantics {
  return withoutUndefined({
    logic: logicAt(logic, 'semantics.logic'),
    degrees: Array.isArray(degrees)
      ? textsAt(degrees, 'semantics.degrees')
      : optional(degrees, 'number', 'semantics.degrees'),
    hedge: Array.isArray(hedge)
      ? textsAt(hedge, 'semantics.hedge')
      : (optional(hedge, 'string', 'semantics.hedge') as Hedge | undefined),
  });
}

/** A base's rules, with the bounds, background and witnesses that a focus adds to them. */
function focusedAt(
  json: JsonObject,
  top: Degree | undefined,
): Pick<Base, 'attributes' | 'rules' | 'bounds' | 'background'> {
  const { attributes, rules } = theoryAt(json, 'base.', top);
  const rulesAt = (list: unknown, path: string): readonly Rule[] =>
    theoryAt({ attributes, rules: list }, `base.${path}.`, top).rules;
  const given = json.rules as readonly JsonObject[] | undefined;
  const sides =
    given?.[0]?.witness === undefined
      ? []
      : given.map((rule) => ({ antecedent: rule.witness, consequent: rule.closure }));
  const evidence = rulesAt(sides, 'witnesses');
  const bounds = json.bounds === undefined ? undefined : objectAt(json.bounds, 'base.bounds');
  return withoutUndefined({
    attributes,
    rules: rules.map((rule, index) => {
      const found = evidence[index];
      return found ? { ...rule, witness: found.antecedent, closure: found.consequent } : rule;
    }),
    bounds:
      bounds &&
      withoutUndefined({
        minSupport: optional(bounds.minSupport, 'number', 'base.bounds.minSupport'),
        maxConditions: optional(bounds.maxConditions, 'number', 'base.bounds.maxConditions'),
      }),
    background: json.background === undefined ? undefined : rulesAt(json.background, 'background'),
  });
}

function baseAt(json: JsonObject): Base {
  const degrees = textsAt(json.degrees, 'base.degrees');
  const theory = focusedAt(json, degrees.at(-1));
  const known = new Set(degrees);
  [...theory.rules, ...(theory.background ?? [])].forEach((rule, index) => {
    const stray = Object.values(rule)
      .flatMap(Object.values)
      .find((d) => !known.has(d));
    if (stray !== undefined) wrongShape(`base.rules[${index}]`, 'entries of base.degrees', stray);
  });
  return withoutUndefined({
    degrees,
    ...theory,
    complete:
      optional(json.complete, 'boolean', 'base.complete') ??
      wrongShape('base.complete', 'a boolean', undefined),
    stoppedBy: optional(json.stoppedBy, 'string', 'base.stoppedBy') as StopReason | undefined,
    minimal: optional(json.minimal, 'boolean', 'base.minimal'),
    lowerBound: optional(json.lowerBound, 'number', 'base.lowerBound'),
    seconds: optional(json.seconds, 'number', 'base.seconds') ?? 0,
    notices: textsAt(json.notices ?? [], 'base.notices'),
  });
}

/** The fields of a project, without the file's `format` and `version`. */
export function checkedProject(value: unknown): Project {
  const json = objectAt(value, 'the project');
  const { active, table, scaling, base } = json;
  if (active !== 'table' && active !== 'theory')
    wrongShape('active', '"table" or "theory"', active);
  if (json[active] === undefined) wrongShape(active, 'the active input', undefined);
  return withoutUndefined({
    title: optional(json.title, 'string', 'title') ?? '',
    active,
    table: table === undefined ? undefined : tableAt(table, 'table.'),
    theory: optional(json.theory, 'string', 'theory'),
    semantics: semanticsAt(objectAt(json.semantics ?? {}, 'semantics')),
    scaling:
      scaling === undefined
        ? undefined
        : {
            ...scalingAt(scaling, 'scaling'),
            source: tableAt(objectAt(scaling, 'scaling').source, 'scaling.source.'),
          },
    base: base === undefined ? undefined : baseAt(objectAt(base, 'base')),
    views: objectAt(json.views ?? {}, 'views'),
  });
}

export function newerVersion(subject: string, version: number | string): Error {
  return inputError(
    `the ${subject} was made by a newer Gradus (format version ${version}), and this one reads up to version ${PROJECT_VERSION}; open it in a newer Gradus`,
  );
}

/** A parsed project file. */
export function projectAt(value: unknown): Project {
  const { format, version } = objectAt(value, 'the project');
  if (format !== PROJECT_FORMAT)
    wrongShape('not a project file: format', `"${PROJECT_FORMAT}"`, format);
  if (typeof version === 'number' && version > PROJECT_VERSION)
    throw newerVersion('project', version);
  if (version !== PROJECT_VERSION) wrongShape('version', String(PROJECT_VERSION), version);
  return checkedProject(value);
}
