// Standard Schema cannot list a schema's choices, so each library is asked in its own way.
import type { Schema } from './standard.js';

interface Exposed {
  /** Valibot */
  wrapped?: Exposed;
  literal?: unknown;
  /** Valibot and Zod */
  options?: unknown;
  /** Zod 3 */
  _def?: { innerType?: Exposed; value?: unknown };
  /** Zod 4 */
  _zod?: {
    def: { type: string; innerType?: Schema; in?: Schema; out?: Schema };
  };
  /** Yup */
  default?: (value: undefined) => { describe(): { oneOf?: unknown } };
  /** The value types */
  choices?: unknown;
  item?: Schema;
}

interface JsonSchema {
  enum?: unknown[];
  const?: unknown;
  anyOf?: JsonSchema[];
  type?: unknown;
}

export const isChoiceList = (
  list: unknown,
): list is readonly (string | number)[] =>
  Array.isArray(list) &&
  list.length > 0 &&
  list.every((item) => typeof item === 'string' || typeof item === 'number');

function listedInJsonSchema(node: JsonSchema): unknown[] {
  if (node.anyOf) return node.anyOf.flatMap(listedInJsonSchema);
  return node.type === 'null' ? [] : (node.enum ?? [node.const]);
}

function listedAsJsonSchema(schema: Schema): unknown {
  // Zod's JSON Schema has the default, and so calls the function that makes it.
  const def = (schema as Exposed)._zod?.def;
  const isPreprocessed =
    (def?.in as Exposed | undefined)?._zod?.def.type === 'transform';
  const inner = def?.innerType ?? (isPreprocessed ? def?.out : def?.in);
  if (inner) return listedAsJsonSchema(inner);
  const { jsonSchema } = schema['~standard'] as {
    jsonSchema?: { input(options: { target: string }): JsonSchema };
  };
  try {
    return (
      jsonSchema && listedInJsonSchema(jsonSchema.input({ target: 'draft-07' }))
    );
  } catch {
    // The schema has no JSON form.
    return undefined;
  }
}

function listedAsProperty({
  choices,
  options,
  wrapped,
  _def,
}: Exposed): unknown {
  const inner = wrapped ?? _def?.innerType;
  if (inner) return listedAsProperty(inner);
  if (!Array.isArray(options)) return choices;
  return options.map(
    (option: Exposed | null) =>
      option?.literal ?? option?._def?.value ?? option,
  );
}

/** The inputs that the schema allows, if it lists them. */
export function choicesOf(schema: Schema): string[] | undefined {
  const exposed = schema as Exposed;
  const { vendor } = schema['~standard'];
  if (vendor === 'commander-exact' && exposed.item)
    return choicesOf(exposed.item);
  const listed =
    vendor === 'yup'
      ? exposed.default?.(undefined).describe().oneOf
      : listedAsProperty(exposed);
  const choices = isChoiceList(listed) ? listed : listedAsJsonSchema(schema);
  return isChoiceList(choices) ? choices.map(String) : undefined;
}
