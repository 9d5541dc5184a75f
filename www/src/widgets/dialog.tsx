import { signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Form } from "./Form";
import { IconButton } from "./Icon";
import { Prose } from "./Prose";

interface OpenDialog {
  key: number;
  title: string;
  body(close: () => void): ComponentChildren;
  wide?: boolean;
  onClose?(): void;
}

const dialogs = signal<OpenDialog[]>([]);
let opened = 0;

/** Shows a modal dialog, above any that is open. */
export function showDialog(
  title: string,
  body: OpenDialog["body"],
  options: Pick<OpenDialog, "wide" | "onClose"> = {},
): void {
  dialogs.value = [...dialogs.peek(), { key: opened++, title, body, ...options }];
}

function Dialog({ dialog }: { dialog: OpenDialog }): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => element.current?.showModal(), []);
  const close = (): void => element.current?.close();
  function closed(): void {
    dialogs.value = dialogs.peek().filter((other) => other !== dialog);
    dialog.onClose?.();
  }
  return (
    <dialog ref={element} class={dialog.wide ? "wide" : undefined} aria-label={dialog.title} onClose={closed}>
      <div class="dialog-head">
        <h2>{dialog.title}</h2>
        <IconButton icon="close" label="Close" onClick={close} />
      </div>
      <div class="dialog-body">{dialog.body(close)}</div>
    </dialog>
  );
}

export function Dialogs(): JSX.Element {
  return (
    <>
      {dialogs.value.map((dialog) => (
        <Dialog key={dialog.key} dialog={dialog} />
      ))}
    </>
  );
}

/** Gives what the body answers, or nothing if the dialog is closed. */
export function ask<T>(
  title: string,
  body: (answer: (value?: T) => void) => ComponentChildren,
): Promise<T | undefined> {
  return new Promise((resolve) => {
    const answering = (close: () => void) => (value?: T) => {
      close();
      resolve(value);
    };
    showDialog(title, (close) => body(answering(close)), { onClose: () => resolve(undefined) });
  });
}

export async function askToConfirm(title: string, text: string, verb: string): Promise<boolean> {
  const confirmed = await ask<boolean>(title, (answer) => (
    <>
      <p>
        <Prose text={text} />
      </p>
      <div class="dialog-buttons">
        <button type="button" autofocus onClick={() => answer()}>
          Cancel
        </button>
        <button type="button" class="primary" onClick={() => answer(true)}>
          {verb}
        </button>
      </div>
    </>
  ));
  return confirmed === true;
}

interface TextQuestion {
  label: string;
  initial: string;
  check?(text: string): string | undefined;
  answer(text?: string): void;
}

function TextForm({ label, initial, check, answer }: TextQuestion): JSX.Element {
  const [text, setText] = useState(initial);
  const fault = check?.(text.trim());
  return (
    <Form submit={() => !fault && text.trim() && answer(text.trim())}>
      <label class="field">
        {label}
        <input
          autofocus
          required
          value={text}
          onFocus={(event) => event.currentTarget.select()}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </label>
      <div class="dialog-buttons">
        <span class="fault" role="alert">
          {fault}
        </span>
        <button type="button" onClick={() => answer()}>
          Cancel
        </button>
        <button type="submit" class="primary">
          OK
        </button>
      </div>
    </Form>
  );
}

/** `check` says what is wrong with an answer, if anything. */
export function askForText(
  title: string,
  label: string,
  initial: string,
  check?: TextQuestion["check"],
): Promise<string | undefined> {
  return ask<string>(title, (answer) => <TextForm label={label} initial={initial} check={check} answer={answer} />);
}

/** A text to be copied by hand. */
export function showText(title: string, request: string, text: string): void {
  showDialog(title, () => (
    <label class="field">
      {request}
      <textarea readOnly rows={6} value={text} autofocus onFocus={(event) => event.currentTarget.select()} />
    </label>
  ));
}
