// The parsers and defaults that were recorded belong to the first instance, whose fields are
// stand-ins. Also, `run` may have changed a default such as `[]`. Where either can matter, an
// `Invocation` takes new ones.
import type { OptionValues } from 'commander';
import type { ExtendedCommand } from '../extended/command.js';
import { engine } from '../extended/engine.js';
import { wrapSteps } from '../shared/internals.js';
import { defineOnDemand } from '../shared/on-demand.js';
import type { Blueprint } from './blueprint.js';
import { isOptionField, type Field } from './declare-on.js';
import { hasParser, Invocation, type Emit } from './invocation.js';
import { readsItself } from './reads-itself.js';

/** Returns the function that puts the true defaults on the options, for help. */
export function useOwnParsers(
  command: ExtendedCommand,
  blueprint: Blueprint,
  declared: Field[],
): () => void {
  const fields = [...declared].sort((one, other) => one.index - other.index);
  const optionFields = fields.filter(isOptionField);
  const emitter = command as unknown as { emit: Emit };
  const emit = emitter.emit.bind(command);
  const start = (): Invocation =>
    new Invocation(command, blueprint, fields, emit);
  let invocation: Invocation | undefined;

  const hasChangeableDefault = (): boolean =>
    [...command.options, ...command.registeredArguments].some(
      ({ defaultValue }) => Object(defaultValue) === defaultValue,
    );

  emitter.emit = (...use) => {
    if (!invocation) return emit(...use);
    const name = /^option(?:Env)?:(.*)/s.exec(use[0])?.[1];
    for (const field of optionFields.filter(hasParser)) {
      const option = field.options.find((each) => each.name() === name);
      if (!option) continue;
      invocation.hold(field, option, use);
      return true;
    }
    return emit(...use);
  };
  engine.featuresOf(command).completeForLoader = (values: OptionValues) => {
    const current = invocation;
    if (!current) return;
    for (const field of optionFields.filter(({ key }) => key in values))
      defineOnDemand(values, field.key, () => current.valueForLoader(field));
  };
  wrapSteps(command, {
    parse(_, proceed, operands, words) {
      const isNeeded =
        readsItself(blueprint) || (blueprint.isUsed && hasChangeableDefault());
      blueprint.isUsed = true;
      invocation = isNeeded ? start() : undefined;
      // Commander starts a variadic's new list only if the current value is the option's own
      // default.
      for (const { key, options } of isNeeded ? optionFields : [])
        if (
          options[0].variadic &&
          command.getOptionValueSource(key) === 'default'
        )
          command.setOptionValueWithSource(
            key,
            options[0].defaultValue,
            'default',
          );
      return proceed(operands, words);
    },
    applyImplied(_, proceed) {
      invocation?.settle();
      proceed();
    },
    callParser(_, proceed, target, word, previous, complaint) {
      // The invocation has parsed this argument already.
      if (invocation && !('flags' in target)) return undefined;
      return invocation?.isTentative
        ? target.parseArg?.(word, previous)
        : proceed(target, word, previous, complaint);
    },
    processArguments(_, proceed) {
      proceed();
      for (const field of fields)
        if (invocation && !isOptionField(field))
          command.processedArgs[field.position] =
            invocation.values[field.index];
    },
  });
  return () => {
    if (!invocation && readsItself(blueprint)) start().settleDefaults();
  };
}
