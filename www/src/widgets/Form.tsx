import type { ComponentProps, JSX } from "preact";

type FormProps = Omit<ComponentProps<"form">, "onSubmit" | "onClick" | "ref"> & {
  formRef?: ComponentProps<"form">["ref"];
  submit(): void;
};

/**
 * A form that also works in a sandboxed frame, where the browser sends no `submit` event. Enter in a field clicks the
 * submit button there too.
 */
export function Form({ submit, formRef, ...others }: FormProps): JSX.Element {
  function clicked(event: MouseEvent): void {
    const button = event.target instanceof Element ? event.target.closest("button") : null;
    if (button?.type !== "submit") return;
    event.preventDefault();
    if (button.form?.reportValidity()) submit();
  }
  // biome-ignore lint/a11y/useKeyWithClickEvents: the click is that of a button, which the keyboard makes too.
  return <form {...others} ref={formRef} onClick={clicked} onSubmit={(event) => event.preventDefault()} />;
}
