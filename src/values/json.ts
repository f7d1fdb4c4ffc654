import { InvalidArgumentError } from 'commander';
import { whyInexact } from './numbers.js';
import { valueType, type Refuse, type Validator } from './value-type.js';

export type Json =
  string | number | boolean | null | Json[] | { [key: string]: Json };

/** As a parser it refuses a bare `null`, which Commander would turn into `''`. */
export interface JsonType extends Validator<Json> {
  (text: string): Exclude<Json, null>;
}

function refuseInexactNumbers(text: string, refuse: Refuse): void {
  let inString = false;
  for (const [token] of text.matchAll(/\\.|"|\d[\d.eE+-]*/g)) {
    if (token === '"') inString = !inString;
    const cause = inString || token === '"' ? undefined : whyInexact(token);
    if (cause) refuse(`a number in it ${cause}; put it in quotes`);
  }
}

function read(text: string, refuse: Refuse): Json {
  let value: Json;
  try {
    value = JSON.parse(text) as Json;
  } catch (error) {
    return refuse(
      `it is malformed: ${(error as Error).message.replace(/\s+/g, ' ')}`,
    );
  }
  refuseInexactNumbers(text, refuse);
  return value;
}

function createJson(): JsonType {
  const type = valueType({ expected: 'JSON', read });
  const parser = (text: string): Exclude<Json, null> => {
    const value = type(text);
    if (value !== null) return value;
    throw new InvalidArgumentError(
      'Expected JSON, but it is a bare null, which Commander cannot store.',
    );
  };
  return Object.assign(parser, type);
}

/** Any JSON whose numbers JavaScript can hold. */
export const json: JsonType = /* @__PURE__ */ createJson();
