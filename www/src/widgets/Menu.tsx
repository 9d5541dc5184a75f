import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { attempt } from "../state/notices";
import { Icon } from "./Icon";

export type MenuItem =
  | "separator"
  | {
      label: string;
      /** A failure is shown as a notice. */
      run(): unknown;
      disabled?: boolean;
      checked?: boolean;
      /** Its key, as a reminder. */
      keys?: string;
    };

interface MenuProps {
  label: string;
  /** Called when the menu opens. */
  items(): MenuItem[];
  /** What the button shows, if not the label. */
  children?: ComponentChildren;
}

const MARGIN = 6;

/** The position among `count` things that an arrow, Home or End leads to. */
export function positionAfterKey(key: string, at: number, count: number): number | undefined {
  const steps: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };
  const ends: Record<string, number> = { Home: 0, End: count - 1 };
  const step = steps[key];
  return step === undefined ? ends[key] : (at + step + count) % count;
}

/** Moves the focus among the buttons in the element that handles the event. Gives the one that it moved to. */
export function roveFocus(event: KeyboardEvent): HTMLElement | undefined {
  const buttons = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>("button:enabled")];
  const next = buttons[positionAfterKey(event.key, buttons.indexOf(event.target as HTMLElement), buttons.length) ?? -1];
  if (next) event.preventDefault();
  next?.focus();
  return next;
}

export function Menu({ label, items, children }: MenuProps): JSX.Element {
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const menu = list.current;
    const anchor = button.current?.getBoundingClientRect();
    if (!menu || !anchor) return;
    const within = (start: number, size: number, room: number): string =>
      `${Math.max(MARGIN, Math.min(start, room - size - MARGIN))}px`;
    menu.style.left = within(anchor.left, menu.offsetWidth, innerWidth);
    menu.style.top = within(anchor.bottom + 2, menu.offsetHeight, innerHeight);
    (menu.querySelector<HTMLElement>("button:enabled") ?? menu).focus();
    const leave = ({ target }: Event): void => {
      if (!menu.parentElement?.contains(target as Node)) setOpen(false);
    };
    const listening = new AbortController();
    for (const type of ["pointerdown", "focusin"]) addEventListener(type, leave, { signal: listening.signal });
    return () => listening.abort();
  }, [open]);

  function close(): void {
    setOpen(false);
    button.current?.focus();
  }

  function Item(item: Exclude<MenuItem, "separator">): JSX.Element {
    const role = item.checked === undefined ? { role: "menuitem" as const } : { role: "menuitemcheckbox" as const };
    return (
      <button
        key={item.label}
        type="button"
        {...role}
        {...{ "aria-checked": item.checked }}
        tabIndex={-1}
        disabled={item.disabled}
        onClick={() => {
          close();
          void attempt(item.run);
        }}
      >
        <span class="menu-check">{item.checked && <Icon name="proved" />}</span>
        {item.label}
        {item.keys && (
          <span aria-hidden="true">
            <kbd>{item.keys}</kbd>
          </span>
        )}
      </button>
    );
  }

  return (
    <span class="menu">
      <button
        ref={button}
        type="button"
        class="quiet"
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {children ?? label}
        <Icon name="down" />
      </button>
      {open && (
        <div
          ref={list}
          role="menu"
          tabIndex={-1}
          aria-label={label}
          onKeyDown={(event) => {
            if (event.key === "Escape") close();
            else roveFocus(event);
          }}
        >
          {items().map((item, at) => (item === "separator" ? <hr key={at} /> : Item(item)))}
        </div>
      )}
    </span>
  );
}
