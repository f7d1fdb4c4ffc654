// Whether a schema declares a default. It mirrors `src/schema/declared-default.ts`, and
// says `false` where only the running schema can tell.

export type DeclaresDefault<Source> = Source extends {
  _zod: { def: infer Def };
}
  ? InZod4<Source> extends true
    ? true
    : Def extends { out: infer Next }
      ? DeclaresDefault<Next>
      : false
  : Source extends { _def: infer Def }
    ? InZod3<Source> extends true
      ? true
      : Def extends { out: infer Next }
        ? DeclaresDefault<Next>
        : false
    : Source extends { __flags: infer Flags }
      ? 'd' extends Flags
        ? true
        : false
      : InValibot<Source>;

type InZod4<Source> = Source extends { _zod: { def: infer Def } }
  ? Def extends { type: 'default' | 'prefault' }
    ? true
    : Def extends { innerType: infer Inner } | { in: infer Inner }
      ? InZod4<Inner>
      : false
  : false;

type InZod3<Source> = Source extends {
  _def: infer Def extends { typeName: string };
}
  ? `${Def['typeName']}` extends 'ZodDefault'
    ? true
    : `${Def['typeName']}` extends 'ZodOptional'
      ? false
      : `${Def['typeName']}` extends 'ZodBranded'
        ? InZod3<Def['type' & keyof Def]>
        : Def extends
              | { innerType: infer Inner }
              | { schema: infer Inner }
              | { in: infer Inner }
          ? InZod3<Inner>
          : false
  : false;

type InValibot<Source> = Source extends {
  type: 'nullable';
  wrapped: infer Inner;
}
  ? InValibot<Inner>
  : Source extends {
        type: 'optional' | 'nullish' | 'undefinedable';
        default: infer Default;
      }
    ? undefined extends Default
      ? false
      : true
    : false;
