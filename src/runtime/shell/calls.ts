/** What a terminal asks of the worker. */
export interface ShellCalls {
  'shell-close': { input: { shell: number }; result: void };
}
