// Standard Schema has no word for a default or for choices, so these ask around.
import { runNow } from '../schema/run.js';
import type { Schema } from '../schema/standard.js';

interface Exposed {
  /** Zod 4 */
  _zod?: { optin?: string };
  /** Valibot */
  default?: unknown;
  wrapped?: Exposed;
  literal?: unknown;
  /** Valibot, and Zod 3 */
  options?: unknown;
  /** `oneOf` */
  choices?: unknown;
}

interface JsonSchema {
  enum?: unknown[];
  const?: unknown;
  anyOf?: JsonSchema[];
  type?: unknown;
}

/** What the schema makes of no input, unless that is only a coercion of it. */
export function defaultOf(schema: Schema, usage: string): unknown {
  const { _zod: zod, default: declared } = schema as Exposed;
  if (zod && zod.optin === undefined) return undefined;
  const result = runNow(schema, undefined);
  const hasDefault = zod
    ? zod.optin === 'defaulted'
    : schema['~standard'].vendor === 'valibot' && declared !== undefined;
  if (result === 'asynchronous') {
    throw new Error(
      `The schema of '${usage}' is asynchronous, but Commander parses each value synchronously: check it with .validate() and parseAsync()`,
    );
  }
  if (!result.issues)
    return result.value === 'undefined' && !hasDefault
      ? undefined
      : result.value;
  if (!hasDefault) return undefined;
  throw new Error(
    `The schema of '${usage}' refuses its own default: ${result.issues[0]?.message}`,
  );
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

function listedAsProperty({ choices, options, wrapped }: Exposed): unknown {
  if (wrapped) return listedAsProperty(wrapped);
  if (!Array.isArray(options)) return choices;
  return options.map((option: Exposed | null) => option?.literal ?? option);
}

/** The inputs that the schema allows, if it lists them. */
export function choicesOf(schema: Schema): string[] | undefined {
  const listed = listedAsProperty(schema as Exposed);
  const choices = isChoiceList(listed) ? listed : listedAsJsonSchema(schema);
  return isChoiceList(choices) ? choices.map(String) : undefined;
}
