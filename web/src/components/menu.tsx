import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button } from './button.tsx';
import { type Anchor, usePopup } from './popup.ts';

export interface MenuItem {
  readonly label: string;
  /** A second line. */
  readonly hint?: string;
  readonly disabled?: boolean;
  /** Begins a new group. */
  readonly apart?: boolean;
  run(): void;
}

interface ListProps {
  readonly label: string;
  readonly items: readonly MenuItem[];
  readonly owner?: RefObject<HTMLElement>;
  anchor(): Anchor | undefined;
  /** `refocus`: the focus should go back to where it came from. */
  onClose(refocus: boolean): void;
}

export function MenuList({ label, items, owner, anchor, onClose }: ListProps): JSX.Element {
  const list = usePopup<HTMLDivElement>(true, anchor, owner, onClose);
  const choices = (): HTMLElement[] => [
    ...(list.current?.querySelectorAll<HTMLElement>('button:enabled') ?? []),
  ];
  useLayoutEffect(() => choices()[0]?.focus({ preventScroll: true }), []);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Tab') onClose(true);
    const all = choices();
    const now = all.indexOf(document.activeElement as HTMLElement);
    const next = { ArrowDown: now + 1, ArrowUp: now - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    all.at(next % all.length)?.focus();
  };
  return (
    <div ref={list} class="popup menu" role="menu" aria-label={label} onKeyDown={onKeyDown}>
      {items.map((item, index) => (
        <button
          key={index}
          type="button"
          role="menuitem"
          class={item.apart ? 'apart' : undefined}
          disabled={item.disabled}
          onClick={() => {
            onClose(true);
            item.run();
          }}
        >
          {item.label} {item.hint && <small>{item.hint}</small>}
        </button>
      ))}
    </div>
  );
}

/** A button that drops a list of commands. */
export function Menu({ label, items }: Pick<ListProps, 'label' | 'items'>): JSX.Element {
  const [open, setOpen] = useState(false);
  const owner = useRef<HTMLDivElement>(null);
  return (
    <div ref={owner} class="menu-owner">
      <Button kind="quiet" aria-haspopup="menu" aria-expanded={open} onClick={() => setOpen(!open)}>
        <span class="caret">{label}</span>
      </Button>
      {open && (
        <MenuList
          label={label}
          items={items}
          owner={owner}
          anchor={() => owner.current?.getBoundingClientRect()}
          onClose={(refocus) => {
            setOpen(false);
            if (refocus) owner.current?.querySelector('button')?.focus();
          }}
        />
      )}
    </div>
  );
}
