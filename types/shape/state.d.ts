/** All that is known of a command. Each declaration maps one state to the next. */
export interface State<Args, Opts, Globals, Declared, Size, Notes> {
  args: Args;
  opts: Opts;
  globals: Globals;
  /** The flags in use, and marks such as `'variadic argument'`. All are strings. */
  declared: Declared;
  /** How `opts` has grown; see `growth.d.ts`. */
  size: Size;
  /** What a later declaration must know, and `args` and `opts` do not tell. */
  notes: Notes;
}

/** Asking for more would make a conditional type wait in a generic helper. */
export type AnyState = Record<string, any>;

/** The state of a command that has `Opts`, by declarations that are not known. */
export type StatedOptions<Opts> = State<[], Opts, {}, never, number, never>;

/** `Before` with more flags or marks. */
export type AddMarks<Before extends AnyState, Marks> = Before extends unknown
  ? State<
      Before['args'],
      Before['opts'],
      Before['globals'],
      Before['declared'] | Marks,
      Before['size'],
      Before['notes']
    >
  : never;

/** Notes that a chain began on an annotation, so the command may have more than is known. */
export type PartialNote = 'partial';
