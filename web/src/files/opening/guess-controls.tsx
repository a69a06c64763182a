// A control for each thing that a reader guesses, or refuses to guess.

import type { JSX } from 'preact';
import {
  type ContentKind,
  type Layout,
  TABLE_FORMAT_NAMES,
} from '../../../../wasm/src/internal.ts';
import { Checkbox, SelectField } from '../../components/fields.tsx';
import type { Contents, Corrections } from './tasks.ts';

type Options = readonly (readonly [value: string | number, label: string])[];

const KINDS: Options = [
  ['table', 'A table'],
  ['rules', 'Rules'],
  ['logic', 'A logic'],
  ['project', 'A project'],
];
const TABLE_FORMATS: Options = Object.entries(TABLE_FORMAT_NAMES);
const RULE_FORMATS: Options = [
  ['text', 'Text'],
  ['csv', 'CSV'],
  ['json', 'JSON'],
];
const ENCODINGS: Options = [
  ['utf-8', 'UTF-8'],
  ['utf-16le', 'UTF-16 LE'],
  ['utf-16be', 'UTF-16 BE'],
  ['windows-1252', 'Windows-1252'],
  ['windows-1250', 'Windows-1250'],
  ['windows-1251', 'Windows-1251'],
  ['windows-1253', 'Windows-1253'],
  ['windows-1254', 'Windows-1254'],
  ['iso-8859-2', 'ISO 8859-2'],
  ['macintosh', 'Mac Roman'],
  ['shift_jis', 'Shift JIS'],
  ['gb18030', 'GB 18030'],
  ['big5', 'Big5'],
  ['euc-kr', 'EUC-KR'],
];
const DELIMITERS: Options = [
  [',', 'Comma'],
  [';', 'Semicolon'],
  ['\t', 'Tab'],
  ['|', 'Bar'],
  [' ', 'Spaces'],
];
const DECIMALS: Options = [
  ['.', 'Point: 0.5'],
  [',', 'Comma: 0,5'],
];

/** Faults for which the user chooses a way out. Each control appears when it is needed. */
const WAYS_OUT = {
  missing: [
    'Missing values',
    [
      ['zero', 'Read as degree 0'],
      ['skip', 'Skip their objects'],
    ],
  ],
  ragged: ['Short rows', [['pad', 'Fill with empty cells']]],
  duplicates: ['Attributes of one name', [['number', 'Number them']]],
} as const;

function positions(noun: string, count: number): Options {
  const numbered = Array.from({ length: count }, (_, i) => [i + 1, `${noun} ${i + 1}`] as const);
  return [[0, 'None'], ...numbered];
}

const FEWEST_POSITIONS = 30;
const MOST_COLUMNS = 300;

interface Props {
  readonly corrections: Corrections;
  /** What was understood, if anything. */
  readonly contents?: Contents;
  readonly kind?: ContentKind;
  readonly sheets?: readonly string[];
  readonly isFile: boolean;
  readonly isWorkbook: boolean;
  /** The option that an error blames. */
  readonly blamed?: string;
  onChange(corrections: Corrections): void;
}

export function GuessControls(props: Props): JSX.Element {
  const { corrections, contents, kind, sheets, isFile, isWorkbook, blamed, onChange } = props;
  const understood: Partial<Layout> = contents?.kind === 'table' ? contents.understood : {};
  const guesses = {
    ...understood,
    kind,
    ...(contents?.kind === 'rules' && {
      ruleFormat: contents.understood.format,
      encoding: contents.understood.encoding,
    }),
  };

  const control = (key: keyof Corrections, label: string, options: Options): JSX.Element => {
    const guess = corrections[key] === undefined ? Reflect.get(guesses, key) : undefined;
    const guessed = options.find(([value]) => value === guess)?.[1] ?? guess;
    const automatic = key in WAYS_OUT ? 'Choose…' : guessed ? `${guessed} (found)` : 'Automatic';
    return (
      <SelectField<unknown>
        key={key}
        label={label}
        options={[[undefined, automatic], ...options]}
        value={corrections[key]}
        invalid={key === blamed}
        onChange={(value) => onChange({ ...corrections, [key]: value })}
      />
    );
  };

  const format = corrections.format ?? understood.format ?? (isWorkbook ? 'xlsx' : 'csv');
  const isTable = kind === 'table' || kind === undefined;
  const isGrid = isTable && ['csv', 'xlsx', 'ods'].includes(format);
  const isList = isTable && (format === 'pairs' || format === 'long');
  const hasLines = isGrid || isList || (isTable && format === 'baskets');
  const someColumns = positions('Column', FEWEST_POSITIONS);
  const columns = contents?.kind === 'table' ? contents.table.attributes.length + 1 : 0;
  return (
    <fieldset class="guesses">
      <legend class="visually-hidden">How the file is read</legend>
      {Object.entries(WAYS_OUT).map(
        ([key, [label, options]]) =>
          (key === blamed || corrections[key as keyof Corrections] !== undefined) &&
          control(key as keyof Corrections, label, options),
      )}
      {control('kind', 'Contents', KINDS)}
      {isTable && control('format', 'Format', TABLE_FORMATS)}
      {kind === 'rules' && control('ruleFormat', 'Format', RULE_FORMATS)}
      {sheets &&
        sheets.length > 1 &&
        control(
          'sheet',
          isWorkbook ? 'Sheet' : 'Context',
          sheets.map((name) => [name, name]),
        )}
      {isFile && !isWorkbook && control('encoding', 'Encoding', ENCODINGS)}
      {hasLines && !isWorkbook && control('delimiter', 'Delimiter', DELIMITERS)}
      {(isGrid || format === 'long') && control('decimal', 'Decimal mark', DECIMALS)}
      {hasLines && control('headerRow', 'Header row', positions('Line', FEWEST_POSITIONS))}
      {isGrid && control('dataRow', 'Data row', positions('Line', FEWEST_POSITIONS).slice(1))}
      {hasLines &&
        !isGrid &&
        control('objectColumn', 'Object column', someColumns.slice(isList ? 1 : 0))}
      {isList && control('attributeColumn', 'Attribute column', someColumns.slice(1))}
      {format === 'long' && control('valueColumn', 'Value column', someColumns.slice(1))}
      {isGrid &&
        control(
          'objectColumn',
          'Object column',
          positions('Column', Math.min(MOST_COLUMNS, columns || FEWEST_POSITIONS)),
        )}
      {isTable && (
        <Checkbox
          checked={corrections.transpose ?? false}
          onChange={(transpose) => onChange({ ...corrections, transpose })}
        >
          Objects are in columns
        </Checkbox>
      )}
    </fieldset>
  );
}
