// The part of the Standard Schema interface (standardschema.dev) that is used here.

export interface SchemaIssue {
  readonly message: string;
  readonly path?:
    readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

/** A schema from Zod, Valibot, ArkType or any other Standard Schema library. */
export interface Schema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      input: unknown,
    ) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?:
      { readonly input: Input; readonly output: Output } | undefined;
  };
}

export type OutputOf<Source> =
  Source extends Schema<unknown, infer Output> ? Output : never;

export function isSchema(value: unknown): value is Schema {
  // ArkType's schemas and the value types are functions.
  return Object(value) === value && '~standard' in (value as object);
}

export function pathOf(issue: SchemaIssue): string[] {
  // Not `.map`, because ArkType's paths are a subclass of Array.
  return Array.from(issue.path ?? [], (step) =>
    String(typeof step === 'object' ? step.key : step),
  );
}
