import { refusal } from '../text/refusal.js';
import { whyInexact } from './numbers.js';
import { builtIn, type OwnRefuse, type Validator } from './value-type.js';

export type Json =
  string | number | boolean | null | Json[] | { [key: string]: Json };

/** As a parser it refuses a bare `null`, which Commander would turn into `''`. */
export interface JsonType extends Validator<Json> {
  (text: string): Exclude<Json, null>;
}

/** A schema or a printer that walks deeper JSON may run out of stack. */
const deepest = 500;
const tooDeep = `it is nested more than ${deepest} levels deep`;

function refuseWhatCannotBeHeld(text: string, refuse: OwnRefuse): void {
  let inString = false;
  let depth = 0;
  for (const [token] of text.matchAll(/\\.|["[\]{}]|\d[\d.eE+-]*/g)) {
    if (token === '"') inString = !inString;
    else if (inString) continue;
    else if (token === ']' || token === '}') depth--;
    else if (token === '[' || token === '{') {
      if (++depth > deepest) refuse(tooDeep);
    } else {
      const cause = whyInexact(token);
      if (cause) refuse(`a number in it ${cause}; put it in quotes`);
    }
  }
}

function read(text: string, refuse: OwnRefuse): Json {
  let value: Json;
  try {
    value = JSON.parse(text) as Json;
  } catch (error) {
    // The engine's message may quote the text, which the caller shows or hides.
    const [cause] = (error as Error).message.split(/, (?:\.\.\.)?"|^"/s, 1);
    return refuse(
      cause ? `it is malformed: ${cause}` : 'it is malformed',
      'it is malformed',
    );
  }
  refuseWhatCannotBeHeld(text, refuse);
  return value;
}

function adopt(value: object, refuse: OwnRefuse): Json {
  let text: string;
  try {
    text = JSON.stringify(value);
  } catch (error) {
    return refuse(
      error instanceof RangeError ? tooDeep : 'it has no JSON form',
    );
  }
  return read(text, refuse);
}

function createJson(): JsonType {
  const type = builtIn({ expected: 'JSON', read, adopt });
  const parser = (text: string): Exclude<Json, null> => {
    const value = type(text);
    if (value !== null) return value;
    throw refusal(
      'Expected JSON, but it is a bare null, which Commander cannot store.',
    );
  };
  return Object.assign(parser, type);
}

/** Any JSON whose numbers JavaScript can hold. */
export const json: JsonType = /* @__PURE__ */ createJson();
