// What to do about each new compile error: put an annotation back, state what the type lacks, or
// leave it, since it is a bug.
import type TS from 'typescript';
import { groupedBy } from '../shared/grouped.js';
import { remembered } from '../analysis/syntax/source.js';
import { refusalsAmong, type Addition } from './additions.js';
import { causesOf, isLooseUse } from './causes.js';
import type { DeclaredInProgram, DeclaredOn } from './declared.js';
import {
  annotating,
  givingTypeArgument,
  type Change,
  type Edit,
} from './edits.js';
import { type CompileError } from './errors.js';
import { gapAt, isEmpty, type Gap } from './gaps.js';
import {
  bareClassIn,
  hidingAnnotationsIn,
  staleVariablesIn,
} from './hiding.js';
import {
  isTypeScript,
  methodOf,
  receiverOf,
  resultsOf,
  type MethodCall,
} from './nodes.js';
import { canBeStated, stating } from './stating.js';
import type { Trial } from './trial.js';
import { hasKey, knownAt, readsGlobals } from './types.js';
import { ts } from './typescript.js';
import { optsMethods } from '../analysis/commander/methods.js';

/** Why a call's type is not exact: what its type lacks, or the compiler's error without it. */
export type Reason = Gap | CompileError;

interface Finding {
  error: CompileError;
  /** The call, such as `action` or `opts`, that the error's value came from. */
  reader: MethodCall | undefined;
  parameter: TS.ParameterDeclaration | undefined;
  gap: Gap | undefined;
  /** The nearest annotation whose removal may have caused the error. */
  removed: TS.Node | undefined;
}

export class Decisions {
  readonly reasons = new Map<MethodCall, Reason>();
  /** The corrections that were taken back, and so leave a variable with a wrong type. */
  readonly uncorrected: TS.Node[] = [];
  readonly #declaredOn: DeclaredOn;
  readonly #first: Trial;
  readonly #files: Set<TS.SourceFile>;
  /** The annotations that are out and can still be put back, by the declaration or call that had each. */
  readonly #removals = new Map<TS.Node, Edit[]>();
  /** All that is added, by the declaration or call that gets it. It takes the place of a removal there. */
  readonly #additions = new Map<TS.Node, Addition>();
  /** The trial in which each addition last passed the rule. */
  readonly #passedIn = new WeakMap<Addition, Trial>();
  /** The calls for which a stated type has been tried. */
  readonly #stated = new Set<MethodCall>();
  /** Those of them whose error stayed all the same. It is the user's bug, which `any` must not hide. */
  readonly #withTrueError = new Set<MethodCall>();
  /** Annotations that were put back or set to `any`. They are not edited again. */
  readonly #settled = new Set<TS.Node>();

  /** At first, each annotation that hides a type is removed. */
  constructor(first: Trial, files: TS.SourceFile[], declaredOn: DeclaredOn) {
    this.#first = first;
    this.#files = new Set(files.filter(isTypeScript));
    this.#declaredOn = declaredOn;
    for (const file of this.#files) {
      for (const [node, edits] of staleVariablesIn(file, first.checker))
        this.#additions.set(node, {
          kind: 'correction',
          correctsType: true,
          node,
          edits,
        });
      for (const [node, edits] of hidingAnnotationsIn(file, first.checker))
        this.#removals.set(node, edits);
    }
  }

  readonly declaredAt = remembered((reader: MethodCall): DeclaredInProgram =>
    this.#declaredOn(receiverOf(reader), readsGlobals(reader)),
  );

  /** Whether an annotation was put back, or `any` written. A later decision may have made that needless. */
  get hasGivenWay(): boolean {
    return this.#settled.size > 0;
  }

  /** The edits, by the declaration or call that they change. */
  changesWithout(left: Addition[] = []): Map<TS.Node, Change> {
    const changes = new Map<TS.Node, Change>();
    for (const [node, edits] of this.#removals)
      changes.set(node, { kind: 'removal', edits });
    for (const [node, addition] of this.#additions)
      if (!left.includes(addition))
        changes.set(node, { kind: 'addition', edits: addition.edits });
    return changes;
  }

  /** Answers a trial. Returns whether that has changed an edit, and so calls for another trial. */
  answer(trial: Trial, trialWithout: (left: Addition[]) => Trial): boolean {
    const takeBackAmong = (isDue: (addition: Addition) => boolean): boolean =>
      this.#takeBack(
        [...this.#additions.values()].filter(isDue),
        trial,
        trialWithout,
      );
    return (
      this.#keepIncompleteResults(trial) ||
      // The errors of a bad addition must get no answer. A correction waits, since its errors do get one.
      takeBackAmong(
        (each) => each.kind !== 'correction' && !this.#passedIn.has(each),
      ) ||
      this.#answerErrors(trial) ||
      takeBackAmong((each) => this.#passedIn.get(each) !== trial)
    );
  }

  /** Takes back the additions that break the rule. Returns whether there were any. */
  #takeBack(
    additions: Addition[],
    trial: Trial,
    trialWithout: (left: Addition[]) => Trial,
  ): boolean {
    const refusals = refusalsAmong(additions, trial, trialWithout);
    if (refusals.length === 0)
      for (const each of additions) this.#passedIn.set(each, trial);
    for (const {
      addition: { kind, node, reader },
      caused,
    } of refusals) {
      this.#additions.delete(node);
      if (kind === 'correction') this.uncorrected.push(node);
      if (kind === 'stated' && reader && !caused)
        this.#withTrueError.add(reader);
    }
    return refusals.length > 0;
  }

  #answerErrors(trial: Trial): boolean {
    const fromEdits = new Set(this.#first.lacks(trial.errors));
    if (this.#keepPlainCommands(fromEdits, trial)) return true;
    const findings = trial.errors.flatMap(
      (error) => this.#falseError(error, fromEdits.has(error), trial) ?? [],
    );
    const byReader = groupedBy(findings, (each) => each.reader ?? each);
    const answers = [...byReader.values()].flatMap((group) =>
      this.#answersTo(group, trial),
    );
    // The annotation of a variable or a function changes the types of all that follows, so it goes first.
    const classes = answers.filter(({ isAboutClass }) => isAboutClass);
    for (const { apply } of classes.length > 0 ? classes : answers) apply();
    return (
      (classes.length === 0 && this.#keepForgottenArguments(trial)) ||
      answers.length > 0
    );
  }

  /** `undefined` for an error about an option or an argument as it is declared, which is the user's bug. */
  #falseError(
    error: CompileError,
    isFromEdits: boolean,
    trial: Trial,
  ): Finding | undefined {
    const causes = causesOf(error, trial.checker);
    const parameter = causes.parameter && trial.unedited(causes.parameter);
    const reader = causes.reader
      ? trial.unedited(causes.reader)
      : (parameter?.parent.parent as MethodCall | undefined);
    const found =
      reader && gapAt(reader, causes.keys, this.declaredAt(reader), trial);
    const gap = found && !isEmpty(found) ? found : undefined;
    if (!gap && !isLooseUse(error, causes)) return undefined;
    const path = isFromEdits
      ? [...causes.path].map((node) => trial.unedited(node))
      : [];
    return {
      error,
      reader,
      parameter,
      gap,
      removed: path.find((node) => this.#removals.has(node)),
    };
  }

  /** For the false errors of one reader, the answer that keeps the most checking. */
  #answersTo(
    findings: Finding[],
    trial: Trial,
  ): { apply: () => void; isAboutClass?: boolean }[] {
    const [{ reader }] = findings as [Finding];
    const gaps = findings.flatMap((each) => each.gap ?? []);
    const gap = gaps[0] && {
      args: gaps[0].args,
      keys: new Map(gaps.flatMap(({ keys }) => [...keys])),
    };
    const paths = findings.map(({ error }) => error.file.fileName);
    const canState =
      reader && gap && this.#canChange(reader) && !this.#stated.has(reader);
    const hasRemoved = findings.some(({ removed }) => removed);
    if (canState && (!hasRemoved || canBeStated(reader, gap, trial)))
      return [{ apply: () => this.#state(reader, gap, paths, trial) }];
    return findings.flatMap(({ error, parameter, removed }) => {
      const explain = (): unknown =>
        reader && this.reasons.set(reader, gap ?? error);
      if (removed)
        return {
          apply: () => (this.#putBack(removed), explain()),
          isAboutClass:
            ts.isVariableDeclaration(removed) || ts.isFunctionLike(removed),
        };
      if (reader && this.#withTrueError.has(reader)) {
        if (gap) explain();
        return [];
      }
      const node =
        reader && optsMethods.has(methodOf(reader)) ? reader : parameter;
      if (!node || !this.#canAnnotate(node)) return [];
      return { apply: () => (this.#writeAny(node, paths), explain()) };
    });
  }

  #canChange(node: TS.Node): boolean {
    return this.#files.has(node.getSourceFile()) && !this.#settled.has(node);
  }

  /** A type that the user wrote stays, unless it was one that hides. */
  #canAnnotate(node: TS.ParameterDeclaration | MethodCall): boolean {
    const own = ts.isParameter(node) ? node.type : node.typeArguments;
    return this.#canChange(node) && (!own || this.#removals.has(node));
  }

  #state(reader: MethodCall, gap: Gap, paths: string[], trial: Trial): void {
    const [node, edits] = stating(reader, gap, trial, (parameter) =>
      this.#canAnnotate(parameter),
    );
    // With an argument missing, each parameter after it has the type of the next.
    const correctsType = gap.args.length > 0;
    this.#additions.set(node, {
      kind: 'stated',
      correctsType,
      node,
      edits,
      reader,
      paths,
    });
    this.#stated.add(reader);
    if (!canBeStated(reader, gap, trial)) this.reasons.set(reader, gap);
  }

  #putBack(node: TS.Node): void {
    this.#removals.delete(node);
    this.#additions.delete(node);
    this.#settled.add(node);
  }

  #writeAny(node: TS.ParameterDeclaration | MethodCall, paths: string[]): void {
    const edits = ts.isParameter(node)
      ? annotating(node, node.dotDotDotToken ? 'any[]' : 'any')
      : givingTypeArgument(node, 'any');
    this.#additions.set(node, {
      kind: 'any',
      correctsType: false,
      node,
      edits,
      paths,
    });
    this.#settled.add(node);
  }

  /** A handler's `command: Command` goes only if all that is read through it then compiles. */
  #keepPlainCommands(errors: Set<CompileError>, trial: Trial): boolean {
    const { size } = this.#removals;
    for (const error of errors)
      for (const each of causesOf(error, trial.checker).path) {
        const node = trial.unedited(each);
        if (
          !this.#removals.has(node) ||
          !ts.isParameter(node) ||
          !bareClassIn(node.type, this.#first.checker)
        )
          continue;
        this.#putBack(node);
        this.reasons.set(node.parent.parent as MethodCall, error);
      }
    return this.#removals.size < size;
  }

  /** Puts a function's `: Command` back if it declares options in separate statements. The inferred type would lack them, and break unseen callers. */
  #keepIncompleteResults(trial: Trial): boolean {
    const incomplete = [...this.#removals.keys()]
      .filter(ts.isFunctionLike)
      .filter((fn) => {
        const [result] = resultsOf(fn as TS.FunctionLikeDeclaration);
        const edited = trial.edited(fn) as TS.FunctionLikeDeclaration;
        const opts = knownAt(
          resultsOf(edited)[0] as TS.Expression,
          trial.checker,
        )?.opts;
        if (!result || !opts || edited.typeParameters) return false;
        const isOwn = (call: TS.Node): boolean =>
          !!ts.findAncestor(
            call,
            (node) => node === fn || ts.isClassLike(node),
          );
        return [...this.#declaredOn(result).keys].some(
          ([key, calls]) =>
            calls.some(isOwn) && !hasKey(opts, key, trial.checker),
        );
      });
    for (const fn of incomplete) this.#putBack(fn);
    return incomplete.length > 0;
  }

  /** Without its annotations, a handler would take a forgotten argument for the options, and may still compile. */
  #keepForgottenArguments(trial: Trial): boolean {
    const parameters = [...this.#removals.keys()].filter(ts.isParameter);
    return (
      parameters.filter((parameter) => {
        const action = parameter.parent.parent as MethodCall;
        const gap = gapAt(action, [], this.declaredAt(action), trial);
        if (isEmpty(gap)) return false;
        this.#putBack(parameter);
        this.reasons.set(action, gap);
        return true;
      }).length > 0
    );
  }
}
