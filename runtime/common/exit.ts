/** Ends a run at once, from `os.exit`. Nothing but the app may catch it. */
export class Exit {
  constructor(readonly code: number) {}
}
