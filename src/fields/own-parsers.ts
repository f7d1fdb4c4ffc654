// The parsers and defaults that were recorded belong to the first instance, whose fields are
// stand-ins. So in each parse, an `Invocation` takes over from Commander's steps that run them.
import type { OptionValues } from 'commander';
import type { ExtendedCommand } from '../extended/command.js';
import { engine } from '../extended/engine.js';
import { visibleOf, withAncestors } from '../shared/commands.js';
import { wrapSteps } from '../shared/internals.js';
import { defineOnDemand } from '../shared/on-demand.js';
import type { Blueprint } from './blueprint.js';
import { isOptionField, type Field } from './declare-on.js';
import { Inputs, type Use } from './inputs.js';
import { Invocation } from './invocation.js';

/** Returns the function that gives the latest invocation. */
export function useOwnParsers(
  command: ExtendedCommand,
  blueprint: Blueprint,
  fields: Field[],
): () => Invocation | undefined {
  const optionFields = fields.filter(isOptionField);
  const argumentFields = fields.filter((field) => 'position' in field);
  const byName = new Map(
    optionFields
      .filter(({ options }) => options.some(({ parseArg }) => parseArg))
      .flatMap((field) =>
        field.options.map(
          (option) => [option.name(), [field, option]] as const,
        ),
      ),
  );
  const emitter = command as unknown as NodeJS.EventEmitter;
  const { emit } = emitter;
  const { error, parseOptions } = command;
  let invocation: Invocation | undefined;

  function release(use: Use, isTentative: boolean): void {
    // An overload's own `emit` would keep a tentative refusal as a fault.
    (isTentative
      ? (Object.getPrototypeOf(command) as typeof emitter).emit
      : emit
    ).apply(emitter, use);
    if (use[0].startsWith('optionEnv:')) invocation?.inputs.gatherAgain();
  }

  function forLoader(values: OptionValues, current: Invocation): OptionValues {
    // As in `optsWithGlobals()`, an ancestor's value wins.
    const globals = withAncestors(visibleOf(command).parent).map((each) =>
      each.opts(),
    );
    for (const field of optionFields)
      if (field.key in values && !globals.some((each) => field.key in each))
        defineOnDemand(values, field.key, () => current.valueForLoader(field));
    return values;
  }

  emitter.emit = (event, ...word: [string?]) => {
    const held = byName.get(
      /^option(?:Env)?:(.*)/s.exec(String(event))?.[1] as string,
    );
    if (!held || !invocation) return emit.call(emitter, event, ...word);
    invocation.inputs.hold(...held, [event as string, ...word]);
    return true;
  };
  command.error = (message, options) => {
    if (invocation?.isTentative) throw new Error(message);
    return error.call(command, message, options);
  };
  command.parseOptions = (words) => {
    const rest = parseOptions.call(command, words);
    if (invocation) invocation.inputs.rest = rest;
    return rest;
  };
  const features = engine.featuresOf(command);
  const { onParse = (_, __, goOn) => goOn(features.loaders) } = features;
  features.onParse = (operands, words, goOn) => {
    const current = (invocation = new Invocation(
      blueprint,
      fields,
      new Inputs(command, operands),
      release,
    ));
    // Commander starts a variadic's new list only if the current value is the option's own default.
    for (const {
      key,
      options: [{ variadic, defaultValue }],
    } of optionFields)
      if (variadic && command.getOptionValueSource(key) === 'default')
        command.setOptionValueWithSource(key, defaultValue, 'default');
    return onParse(operands, words, (loaders) =>
      goOn(
        loaders.map(({ load, ...loader }) => ({
          ...loader,
          load: (values) => load(forLoader(values, current)),
        })),
      ),
    );
  };
  wrapSteps(command, {
    applyImplied() {
      try {
        invocation?.settle();
      } catch (thrown) {
        if (!(thrown instanceof engine.Failure)) throw thrown;
        // The user may only be asking for help.
        engine.progressOf(command).failure ??= thrown;
      }
      invocation?.inputs.store();
    },
    callParser(_, proceed, target, word, previous, complaint) {
      const isField = argumentFields.some(
        ({ position }) => command.registeredArguments[position] === target,
      );
      return isField ? undefined : proceed(target, word, previous, complaint);
    },
    processArguments(_, proceed) {
      proceed();
      for (const field of argumentFields) {
        const value = invocation?.outcomeOf(field);
        if (value instanceof engine.Failure)
          command.error(`error: ${value.message}`, value);
        command.processedArgs[field.position] = value;
      }
    },
  });
  return () => invocation;
}
