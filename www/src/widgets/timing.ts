/** Does the work in a later task. The browser may put input ahead of a timer, so a key does not wait for that. */
export function beforeNextKey(work: () => void): void {
  const timer = setTimeout(run);
  addEventListener("keydown", run, true);
  function run(): void {
    clearTimeout(timer);
    removeEventListener("keydown", run, true);
    work();
  }
}
