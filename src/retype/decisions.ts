// What to do about each new compile error: put an annotation back, state what the type lacks, or
// leave it, since it is a bug.
import type TS from 'typescript';
import { groupedBy } from '../shared/grouped.js';
import { remembered } from '../analysis/syntax/source.js';
import { causesOf, isLooseUse } from './causes.js';
import type { DeclaredInProgram, DeclaredOn } from './declared.js';
import { annotating, givingTypeArgument, type Edit } from './edits.js';
import { newErrors, type CompileError } from './errors.js';
import { gapAt, isEmpty, type Gap } from './gaps.js';
import { hidingAnnotationsIn, staleVariablesIn } from './hiding.js';
import {
  isInline,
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

/** Why a call has `any` in it: what its type lacks, or the compiler's error without it. */
export type Reason = Gap | string;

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
  /** The edits, by the declaration or call that they change. */
  readonly changes = new Map<TS.Node, Edit[]>();
  readonly reasons = new Map<MethodCall, Reason>();
  readonly #declaredOn: DeclaredOn;
  readonly #first: Trial;
  readonly #files: Set<TS.SourceFile>;
  /** The nodes whose annotation is out, and can still be put back. */
  readonly #removed = new Set<TS.Node>();
  /** For each call that has been given a stated type, the node that got it. */
  readonly #stated = new Map<MethodCall, TS.Node>();
  /** Annotations that were put back or set to `any`. They are not edited again. */
  readonly #settled = new Set<TS.Node>();

  /** At first, each annotation that hides a type is removed. */
  constructor(first: Trial, files: TS.SourceFile[], declaredOn: DeclaredOn) {
    this.#first = first;
    this.#files = new Set(files.filter(isTypeScript));
    this.#declaredOn = declaredOn;
    for (const file of this.#files) {
      for (const [node, edits] of staleVariablesIn(file, first.checker))
        this.changes.set(node, edits);
      for (const [node, edits] of hidingAnnotationsIn(file, first.checker))
        this.#remove(node, edits);
    }
  }

  readonly declaredAt = remembered((reader: MethodCall): DeclaredInProgram =>
    this.#declaredOn(receiverOf(reader), readsGlobals(reader)),
  );

  /** Whether an annotation was put back, or `any` written. A later decision may have made that needless. */
  get hasGivenWay(): boolean {
    return this.#settled.size > 0;
  }

  isRemoval(node: TS.Node): boolean {
    return (
      this.#removed.has(node) && ![...this.#stated.values()].includes(node)
    );
  }

  /** Answers a trial's errors. Returns whether that calls for another trial. */
  answer(trial: Trial): boolean {
    if (this.#keepIncompleteResults(trial)) return true;
    const fromEdits = new Set(newErrors(trial.errors, this.#first.errors));
    if (
      [...fromEdits].filter((error) => this.#undoRefused(error, trial)).length >
      0
    )
      return true;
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
      removed: path.find((node) => this.#removed.has(node)),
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
    const canState =
      reader && gap && this.#canChange(reader) && !this.#stated.has(reader);
    const hasRemoved = findings.some(({ removed }) => removed);
    if (canState && (!hasRemoved || canBeStated(reader, gap, trial)))
      return [{ apply: () => this.#state(reader, gap, trial) }];
    return findings.flatMap(({ error, parameter, removed }) => {
      const explain = (): unknown =>
        reader && this.reasons.set(reader, gap ?? error.message);
      if (removed)
        return {
          apply: () => (this.#putBack(removed), explain()),
          isAboutClass:
            ts.isVariableDeclaration(removed) || ts.isFunctionLike(removed),
        };
      const node =
        reader && optsMethods.has(methodOf(reader)) ? reader : parameter;
      if (!node || !this.#canAnnotate(node)) return [];
      return { apply: () => (this.#writeAny(node), explain()) };
    });
  }

  #canChange(node: TS.Node): boolean {
    return this.#files.has(node.getSourceFile()) && !this.#settled.has(node);
  }

  /** A type that the user wrote stays, unless it was one that hides. */
  #canAnnotate(node: TS.ParameterDeclaration | MethodCall): boolean {
    const own = ts.isParameter(node) ? node.type : node.typeArguments;
    return this.#canChange(node) && (!own || this.changes.has(node));
  }

  #state(reader: MethodCall, gap: Gap, trial: Trial): void {
    const [node, edits] = stating(reader, gap, trial, (parameter) =>
      this.#canAnnotate(parameter),
    );
    this.changes.set(node, edits);
    this.#stated.set(reader, node);
    if (!canBeStated(reader, gap, trial)) this.reasons.set(reader, gap);
  }

  #remove(node: TS.Node, edits: Edit[]): void {
    this.changes.set(node, edits);
    this.#removed.add(node);
  }

  #putBack(node: TS.Node): void {
    this.changes.delete(node);
    this.#removed.delete(node);
    this.#settled.add(node);
  }

  #writeAny(node: TS.ParameterDeclaration | MethodCall): void {
    this.changes.set(
      node,
      ts.isParameter(node)
        ? annotating(node, node.dotDotDotToken ? 'any[]' : 'any')
        : givingTypeArgument(node, 'any'),
    );
    this.#settled.add(node);
  }

  /** Takes back a stated type that the compiler refuses, as it does one that names a type out of scope. */
  #undoRefused({ node }: CompileError, trial: Trial): boolean {
    const written =
      ts.isAsExpression(node) || isInline(node)
        ? node
        : ts.findAncestor(node, ts.isTypeNode);
    const call = written && ts.findAncestor(written, ts.isCallExpression);
    const stated = call && this.#stated.get(trial.unedited(call) as MethodCall);
    if (!stated || (isInline(written) && !ts.isParameter(stated))) return false;
    const isCurrent = this.changes.has(stated) && !this.#settled.has(stated);
    if (isCurrent && this.#removed.has(stated)) this.#putBack(stated);
    else if (isCurrent) this.changes.delete(stated);
    return isCurrent;
  }

  /** Puts a function's `: Command` back if it declares options in separate statements. The inferred type would lack them, and break unseen callers. */
  #keepIncompleteResults(trial: Trial): boolean {
    const incomplete = [...this.#removed]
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
    const parameters = [...this.#removed].filter(ts.isParameter);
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
