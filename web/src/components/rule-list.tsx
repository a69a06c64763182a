// biome-ignore-all lint/a11y/useSemanticElements: a long list nests its rows in boxes, which <ol> forbids
import type { ComponentChildren, JSX } from 'preact';
import type { Rule } from '../../../wasm/src/internal.ts';
import { printing } from '../store/print.ts';
import { LongList } from './long-list.tsx';
import { RuleView, type Wording } from './rule.tsx';

interface Props {
  /** For screen readers. */
  readonly label: string;
  readonly rules: readonly Rule[];
  readonly attributes: readonly string[];
  /** The indexes of the rules to show, in order. Default: all. */
  readonly order?: ArrayLike<number>;
  readonly as?: Wording;
  /** The index of the opened rule. Rules can be opened if there is `onOpen`. */
  readonly opened?: number;
  onOpen?(index: number | undefined): void;
  /** What an opened rule shows. */
  details?(index: number): ComponentChildren;
  /** A few words at the rule's right. */
  note?(index: number): ComponentChildren;
  /** After the note. */
  verdict?(index: number): ComponentChildren;
  /** Default: the index, counted from 1. */
  number?(index: number): ComponentChildren;
  /** Whether no object meets a rule's if-part, so that it may read "No object has …". */
  unmet?(index: number): boolean;
  /** Highlights a rule, or strikes it out. */
  mark?(index: number): 'current' | 'dropped' | undefined;
}

/** Numbered rules, however many. */
export function RuleList(props: Props): JSX.Element {
  const { rules, order, attributes, opened, onOpen } = props;
  const count = order?.length ?? rules.length;
  const row = (position: number): JSX.Element => {
    const index = order?.[position] ?? position;
    const open = index === opened;
    const line = (
      <>
        <span class="rule-number">{props.number?.(index) ?? index + 1}</span>{' '}
        <RuleView
          rule={rules[index] as Rule}
          attributes={attributes}
          as={props.as}
          unmet={props.unmet?.(index)}
          whole={open || printing.value}
        />{' '}
        <span class="rule-side">
          {props.note && <span class="rule-note">{props.note(index)}</span>}{' '}
          {props.verdict?.(index)}
        </span>
      </>
    );
    return (
      <div
        key={position}
        class={`rule-row ${props.mark?.(index) ?? ''}${open ? ' open' : ''}`}
        role="listitem"
        aria-posinset={position + 1}
        aria-setsize={count}
      >
        {onOpen ? (
          <button
            type="button"
            class="rule-line"
            aria-expanded={open}
            onClick={() => onOpen(open ? undefined : index)}
          >
            {line}
          </button>
        ) : (
          <div class="rule-line">{line}</div>
        )}
        {open && props.details && <div class="rule-details">{props.details(index)}</div>}
      </div>
    );
  };
  return (
    <div class="rule-list" role="list" aria-label={props.label}>
      <LongList
        count={count}
        kept={order ? Array.prototype.indexOf.call(order, opened) : opened}
        row={row}
      />
    </div>
  );
}
