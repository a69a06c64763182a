// biome-ignore-all lint/a11y/useSemanticElements: a <table> cannot leave out the rows and columns that are out of sight
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid holds the focus, and names its active cell

import type { JSX } from 'preact';
import { useId, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { type Arrows, counted, type Place } from '../../../wasm/src/internal.ts';
import type { WitnessRow } from '../components/evidence/witness-row.ts';
import type { Anchor } from '../components/popup.ts';
import { shortName } from '../components/shading.ts';
import { missingIn } from '../store/missing.ts';
import { holdOpenEdit } from '../store/open-edit.ts';
import { presenting } from '../store/presenting.ts';
import { arrowAt } from './arrows.ts';
import { type Geometry, geometryOf, inSight, type Viewport } from './geometry.ts';
import { Keyboard } from './keyboard.ts';
import { cellUnder, Pointer } from './pointer.ts';
import { type Cell, holds, isName, NAMES, sameCell } from './selection.ts';
import type { Draft, Sheet, Subject } from './sheet.ts';
import { textAt } from './table-edits.ts';
import { scrollToWitness, WitnessLine } from './witness-line.tsx';

/** A longer text would not fit its cell at the size of a presented degree. */
const MOST_ENLARGED = 5;

interface Props {
  readonly sheet: Sheet;
  readonly subject: Subject;
  readonly label: string;
  readonly fault?: Place;
  readonly arrows?: Arrows['arrows'];
  readonly witness?: WitnessRow;
  readonly describedBy?: string;
  onMenu(anchor: Anchor): void;
}

function CellInput({ sheet, draft }: { sheet: Sheet; draft: Draft }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    const input = field.current as HTMLInputElement;
    input.value = draft.text;
    input.focus({ preventScroll: true });
    if (!draft.overtyped) input.select();
    const isOpen = (): boolean => sheet.draft.peek() === draft;
    return holdOpenEdit({
      keep: () => isOpen() && sheet.keepEdit(input.value),
      finish: () => {
        if (!isOpen()) return;
        sheet.endEdit(input.value);
        if (document.activeElement === input) sheet.focus();
      },
    });
  }, [draft]);
  const { row, column } = draft.cell;
  const [object, attribute] = [sheet.table.objects[row], sheet.table.attributes[column]];
  const name = row === NAMES ? 'Attribute name' : 'Object name';
  return (
    <input
      ref={field}
      type="text"
      aria-label={isName(draft.cell) ? name : `${object}, ${attribute}`}
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      enterkeyhint="done"
      onBlur={({ currentTarget }) => {
        // Looking at another window leaves the edit open.
        const left = document.activeElement !== currentTarget;
        if (left && sheet.draft.peek() === draft) sheet.endEdit(currentTarget.value);
      }}
    />
  );
}

function scrollIntoSight(box: HTMLElement, { row, column }: Cell, geometry: Geometry): void {
  const { rowHeight, headHeight, footHeight, namesWidth, edges } = geometry;
  if (row !== NAMES) {
    const least = headHeight + (row + 1) * rowHeight + footHeight - box.clientHeight;
    box.scrollTop = Math.min(row * rowHeight, Math.max(box.scrollTop, least));
  }
  if (column !== NAMES) {
    const least = (edges[column + 1] ?? 0) - box.clientWidth;
    box.scrollLeft = Math.min((edges[column] ?? 0) - namesWidth, Math.max(box.scrollLeft, least));
  }
}

/** The cells of a table. Only those in sight exist, so its size does not matter. */
export function Grid(props: Props): JSX.Element {
  const { sheet, subject, label, fault, arrows, witness, describedBy, onMenu } = props;
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  const keyboard = useMemo(() => new Keyboard(sheet), [sheet]);
  const pointer = useMemo(() => new Pointer(sheet), [sheet]);
  const [view, setView] = useState<Viewport>({ left: 0, top: 0, width: 600, height: 600 });
  const { table, range } = sheet;
  const { active } = sheet.selection;
  const { objects, attributes } = table;
  const draft = sheet.draft.value;
  const geometry = useMemo(
    () => geometryOf({ ...subject, table }, view.width, witness),
    [objects, attributes, subject.degrees, view.width, witness?.has, presenting.value],
  );
  const { rowHeight, headHeight, footHeight, namesWidth, edges } = geometry;
  const height = headHeight + objects.length * rowHeight;
  const isCut = height + footHeight > view.height + 1 || (edges.at(-1) ?? 0) > view.width + 1;
  const { rows, columns } = inSight(geometry, view, objects.length, active);

  const look = (): void => {
    if (!box.current?.clientWidth) return;
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = box.current;
    setView({ left: scrollLeft, top: scrollTop, width: clientWidth, height: clientHeight });
  };
  useLayoutEffect(() => {
    sheet.element = box.current;
    const observer = new ResizeObserver(() => requestAnimationFrame(look));
    observer.observe(box.current as HTMLElement);
    look();
    return () => observer.disconnect();
  }, [sheet]);
  const sought = sheet.sought.value;
  useLayoutEffect(() => {
    if (!sought || !box.current) return;
    scrollIntoSight(box.current, sought, geometry);
    // The page may have to scroll too.
    document.getElementById(idOf(sought))?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [sought]);
  const hadWitness = useRef(false);
  useLayoutEffect(() => {
    // The table does not move under someone who works in it, or scrolled it while the rules were sought.
    const isHeld = !hadWitness.current && Boolean(box.current?.scrollLeft);
    hadWitness.current = witness !== undefined;
    if (!witness || !box.current || isHeld || box.current.contains(document.activeElement)) return;
    scrollToWitness(box.current, witness, attributes, geometry);
  }, [witness?.has, view.width]);

  const idOf = ({ row, column }: Cell): string => `${id}_${row + 1}_${column + 1}`;
  const faulty = { row: fault?.object ?? NAMES, column: fault?.attribute ?? NAMES };
  const several = range.top !== range.bottom || range.left !== range.right;

  const cell = (at: Cell, missing: ReadonlyMap<string, string>): JSX.Element => {
    const { row, column } = at;
    const text = textAt(table, at);
    const arrow = arrowAt(arrows, row, column);
    const corner = row === NAMES && column === NAMES;
    const level = isName(at) ? undefined : subject.shading.level(text);
    const invalid = !corner && (sameCell(at, faulty) || (!isName(at) && level === undefined));
    const isMissing = missing.has(attributes[column] as string);
    const lit = row === NAMES ? { row: range.top, column } : { row, column: range.left };
    const classes = [
      isName(at) ? 'name' : 'degree',
      column === NAMES && 'stub',
      level === 0 && (arrow ? 'arrow' : 'bottom'),
      isMissing && 'missing',
      (row >= subject.table.objects.length || column >= subject.table.attributes.length) && 'spare',
      text.length <= MOST_ENLARGED && 'short',
      sameCell(at, active) && 'active',
      several && holds(range, at) && 'selected',
      isName(at) && holds(range, lit) && 'lit',
    ];
    const rim = [
      row === range.top,
      column === range.right,
      row === range.bottom,
      column === range.left,
    ]
      .map((outer) => (outer ? '1px' : '0'))
      .join(' ');
    const left = edges[column] ?? 0;
    const width = column === NAMES ? namesWidth : (edges[column + 1] ?? 0) - left;
    return (
      // biome-ignore lint/a11y/useAriaPropsSupportedByRole: all three roles support them
      <div
        key={column}
        id={idOf(at)}
        class={classes.filter(Boolean).join(' ')}
        style={{ left, width, '--level': level, '--rim': several ? rim : undefined }}
        role={row === NAMES ? 'columnheader' : column === NAMES ? 'rowheader' : 'gridcell'}
        aria-colindex={column + 2}
        aria-selected={holds(range, at)}
        aria-invalid={invalid || undefined}
        data-cell={`${row} ${column}`}
        title={isMissing ? 'Missing, counted as 0' : text.length > 5 ? text : undefined}
      >
        {draft && sameCell(at, draft.cell) ? (
          <CellInput sheet={sheet} draft={draft} />
        ) : corner ? (
          <span class="visually-hidden">Objects</span>
        ) : isMissing && !arrow ? (
          <span>?</span>
        ) : (
          <span>
            {isName(at)
              ? text || '–'
              : arrow || shortName(text, subject.degrees) || subject.shading.bottom}
          </span>
        )}
      </div>
    );
  };
  const cells = (row: number, missing: ReadonlyMap<string, string>): JSX.Element[] =>
    [NAMES, ...columns].map((column) => cell({ row, column }, missing));
  const line = (row: number): JSX.Element => (
    <div
      key={row}
      class={row === NAMES ? 'grid-head' : 'grid-row'}
      style={
        row === NAMES
          ? { height: headHeight }
          : { height: rowHeight, top: headHeight + row * rowHeight }
      }
      role="row"
      aria-rowindex={row + 2}
    >
      {cells(row, missingIn(table, row))}
    </div>
  );

  const grid = (
    <div
      ref={box}
      class="grid"
      role="grid"
      tabIndex={0}
      aria-label={label}
      aria-describedby={describedBy}
      aria-rowcount={objects.length + (witness ? 2 : 1)}
      aria-colcount={attributes.length + 1}
      aria-multiselectable="true"
      aria-readonly={subject.readOnly}
      aria-activedescendant={idOf(active)}
      onScroll={look}
      onKeyDown={(event) => keyboard.press(event)}
      onFocusOut={(event) => {
        if (!event.currentTarget.contains(event.relatedTarget as Node)) keyboard.engaged = false;
      }}
      onPointerDown={(event) => pointer.touch(event)}
      onMouseDown={(event) => {
        pointer.press(event, geometry);
        keyboard.pointed();
      }}
      onClick={(event) => pointer.click(event)}
      onContextMenu={(event) => {
        if (event.target instanceof HTMLInputElement || subject.readOnly) return;
        event.preventDefault();
        const at = cellUnder(event);
        if (at && !holds(sheet.range, at)) sheet.select(at);
        const byKey = document.getElementById(idOf(active))?.getBoundingClientRect();
        const { clientX: left, clientY: top } = event;
        onMenu(at || !byKey ? { left, top, bottom: top } : byKey);
      }}
    >
      <div role="rowgroup" style={{ width: edges.at(-1), height }}>
        {[NAMES, ...rows].map(line)}
      </div>
      {witness && (
        <WitnessLine {...{ witness, table, geometry, columns }} shading={subject.shading} />
      )}
    </div>
  );
  return (
    <>
      {grid}
      {isCut && (
        <p class="hint grid-extent no-print">
          {objects.length > 0 && `${counted(objects.length, 'object')}, `}
          {counted(attributes.length, subject.plain ? 'column' : 'attribute')}: scroll for the rest.
        </p>
      )}
    </>
  );
}
