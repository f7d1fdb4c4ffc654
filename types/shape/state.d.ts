/** All that is known of a command. Each declaration maps one state to the next. */
export interface State<Args, Opts, Globals, Declared, Size, Notes> {
  args: Args;
  opts: Opts;
  globals: Globals;
  /**
   * The flags in use, and other strings that later checks look for, such as
   * `'variadic argument'`.
   */
  declared: Declared;
  /** How `opts` has grown; see `growth.d.ts`. */
  size: Size;
  /** What a later declaration must know, and `args` and `opts` do not tell. */
  notes: Notes;
}

/**
 * The constraint for a state. With a stricter one, `Before extends AnyState` could not be
 * decided in a generic helper.
 */
export type AnyState = Record<string, any>;

/** The state of a command whose options are `Opts`, though its flags are not known. */
export type StatedOptions<Opts> = State<[], Opts, {}, never, number, never>;

/** `Before` with more entries in `declared`. */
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

/**
 * The note that a chain began on an annotation, so the command may have more options than are
 * known.
 */
export type PartialNote = 'partial';
