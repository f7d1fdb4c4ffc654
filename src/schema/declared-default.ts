// Standard Schema cannot say whether a schema has a default, so each library's own structure is
// read. Running the schema on `undefined` would not tell: `z.coerce.string()` makes a value of
// that too. `DeclaresDefault` in the extended entry's types mirrors this file.
import type { Schema } from './standard.js';

interface Structure extends Schema {
  /** Zod 4 */
  _zod?: {
    optin?: string;
    def: {
      type: string;
      innerType?: Structure;
      in?: Structure;
      out?: Structure;
      checks?: unknown[];
    };
  };
  /** Zod 3 */
  _def?: {
    typeName?: string;
    innerType?: Structure;
    schema?: Structure;
    type?: Structure;
    in?: Structure;
    out?: Structure;
    effect?: { type: string };
  };
  /** Valibot */
  type?: string;
  default?: unknown;
  wrapped?: Structure;
  /** Yup */
  spec?: { default?: unknown };
}

function inZod4(schema: Structure | undefined): boolean {
  if (!schema?._zod) return false;
  const { def, optin } = schema._zod;
  return (
    def.type === 'default' ||
    def.type === 'prefault' ||
    inZod4(def.innerType ?? def.in) ||
    optin === 'defaulted'
  );
}

function inZod3(schema: Structure | undefined): boolean {
  const def = schema?._def;
  // In Zod 3, `.default('x').optional()` gives `undefined`, and so has no default.
  if (!def || def.typeName === 'ZodOptional') return false;
  const branded = def.typeName === 'ZodBranded' ? def.type : undefined;
  return (
    def.typeName === 'ZodDefault' ||
    inZod3(def.innerType ?? def.schema ?? def.in ?? branded)
  );
}

const inValibot = (schema: Structure | undefined): boolean =>
  schema?.type === 'nullable'
    ? inValibot(schema.wrapped)
    : /^(?:optional|nullish|undefinedable)$/.test(schema?.type ?? '') &&
      schema?.default !== undefined;

/** The part of the schema that gives its declared default when it is run on nothing. */
export function defaultHolderOf(source: Schema): Schema | undefined {
  const schema = source as Structure;
  const orBehind = (declares: boolean, next?: Structure): Schema | undefined =>
    declares ? schema : next && defaultHolderOf(next);
  if (schema._zod) return orBehind(inZod4(schema), schema._zod.def.out);
  switch (schema['~standard'].vendor) {
    case 'zod':
      return schema._def?.effect?.type === 'preprocess'
        ? orBehind(false, schema._def.schema)
        : orBehind(inZod3(schema), schema._def?.out);
    case 'valibot':
      return orBehind(inValibot(schema));
    case 'yup':
      return orBehind(schema.spec?.default !== undefined);
    default:
      return undefined;
  }
}

/**
 * Whether the default can be checked when it is declared: it is a plain value, or has checks
 * that may refuse it.
 */
export function isWorthTrying(holder: Schema): boolean {
  const schema = holder as Structure;
  if (schema._zod) return !!schema._zod.def.checks?.length;
  const declared = schema.spec ? schema.spec.default : schema.default;
  return declared !== undefined && typeof declared !== 'function';
}
