// Where commands come into sight: where they are made, or else where they are received.
import type { Scope } from 'eslint';
import { lineageOf, originOf } from '../project/callees.js';
import type { Project } from '../project/project.js';
import { typeOf } from '../project/typed-nodes.js';
import type { Flow } from '../flow/flow.js';
import { classesMadeBy, commandClassesOf } from '../commander/overrides.js';
import {
  annotationOf,
  chainBefore,
  isClass,
  keyOf,
  callAfter,
  callsAfter,
  withWrappers,
  type ClassNode,
  type Node,
  type TypeNode,
} from '../syntax/nodes.js';
import {
  isProjectImport,
  readsOf,
  textOf,
  variableOf,
  variablesOf,
} from '../syntax/scopes.js';
import {
  nodesOf,
  parentOf,
  remembered,
  sourceOf,
  type Source,
} from '../syntax/source.js';
import { namesCommander } from '../commander/packages.js';
import { exportOf, exportOfType, wholeModule } from '../commander/imports.js';
import {
  optsMethods,
  buildingMethods,
  onlyCommanderHas,
} from '../commander/methods.js';

export interface Made {
  /** The expression that makes it; none for a subclass that is constructed out of sight. */
  node: Node | undefined;
  classes?: ClassNode[];
  isShared?: boolean;
}

function instancesOf(subclass: ClassNode, flow: Flow, depth = 0): Made[] {
  const classes = lineageOf(subclass, flow.project);
  const users = flow.uses
    .ofDefinition(subclass)
    .nodes.map((use): [Node, Node] => [use, parentOf(withWrappers(use))]);
  const made = users.flatMap(([use, user]): Made[] => {
    if (user.type === 'NewExpression' && user.callee === withWrappers(use))
      return [{ node: user, classes }];
    return isClass(user) && depth < 20
      ? instancesOf(user, flow, depth + 1)
      : [];
  });
  return made.length > 0 ? made : [{ node: undefined, classes }];
}

/** Up to Commander 11, the module itself is the program too. */
const readsOfModuleAsProgram = (source: Source): Node[] =>
  variablesOf(source)
    .filter(({ identifiers: [name] }) => name && exportOf(name) === wholeModule)
    .map((variable) =>
      readsOf(variable).filter(
        (read) => !callAfter(read)?.method.startsWith('create'),
      ),
    )
    .filter((reads) => reads.some(startsDeclaring))
    .flat();

/** The reads of Commander's `program`, under any name that the file gives it. */
function readsOfProgram(source: Source): Node[] {
  const imported = variablesOf(source)
    .filter(
      ({ defs: [definition] }) =>
        definition &&
        (definition.type === 'ImportBinding' ||
          parentOf(definition.name).type === 'Property'),
    )
    .filter(
      ({ defs: [definition] }) =>
        exportOf(definition?.name as Node) === 'program',
    );
  const members = (
    source.text.includes('program') ? nodesOf(source) : []
  ).filter(
    (node) =>
      node.type === 'MemberExpression' &&
      keyOf(node) === 'program' &&
      exportOf(node) === 'program',
  );
  return [
    ...imported.flatMap(readsOf),
    ...members,
    ...readsOfModuleAsProgram(source),
  ];
}

/** The instances and the subclasses of an imported subclass of `Command`, when only one file is analysed. */
function madeFromImportsIn(source: Source, flow: Flow): Made[] {
  const importedClasses = (
    name: Node | null | undefined,
  ): ClassNode[] | undefined =>
    name && variableOf(name)?.defs[0]?.type === 'ImportBinding'
      ? commandClassesOf(name, flow.project)
      : undefined;
  return nodesOf(source).flatMap((node): Made[] => {
    if (isClass(node))
      return importedClasses(node.superClass) ? instancesOf(node, flow) : [];
    const classes =
      node.type === 'NewExpression' && importedClasses(node.callee);
    return classes ? [{ node, classes }] : [];
  });
}

export function madeCommandsIn(sources: Source[], flow: Flow): Made[] {
  const importers = sources.filter(({ text }) => text.includes('commander'));
  const made = importers.flatMap(nodesOf).flatMap((node): Made[] => {
    if (isClass(node))
      return node.superClass && exportOf(node.superClass) === 'Command'
        ? instancesOf(node, flow)
        : [];
    if (node.type === 'NewExpression')
      return exportOf(node.callee) === 'Command' ? [{ node }] : [];
    return node.type === 'CallExpression' &&
      exportOf(node.callee) === 'createCommand'
      ? [{ node }]
      : [];
  });
  return [
    ...made,
    ...(flow.project.isWhole
      ? []
      : sources.flatMap((source) => madeFromImportsIn(source, flow))),
    ...importers
      .flatMap(readsOfProgram)
      .map((node) => ({ node, isShared: true })),
  ];
}

const otherLibraries =
  /['"](?:cac|sade|yargs|caporal|@caporal\/core|vorpal|@cliffy\/command)['"/]/;

const usesCommanderAlone = remembered(
  (project: Project): boolean =>
    project.isWhole &&
    project.sources(namesCommander).length > 0 &&
    project.sources(otherLibraries).length === 0,
);

/**
 * A JavaScript parameter has no annotation, so the methods that are called on it must show that
 * it is a command.
 */
function isUsedAsCommand(
  { name }: Scope.Variable,
  reads: Node[],
  project: Project,
): boolean {
  const chains = reads.map(callsAfter);
  const methods = chains.flat().map(({ method }) => method);
  const makesSubcommand = chains.some(
    ([first]) =>
      first?.method === 'command' && textOf(first.args[0]) !== undefined,
  );
  const hasParser = chains
    .flat()
    .some(
      ({ method, args }) =>
        method === 'option' &&
        args.length > 2 &&
        /^-/.test(textOf(args[0]) ?? ''),
    );
  return (
    methods.some((method) => onlyCommanderHas.has(method)) ||
    (name === 'program' && (makesSubcommand || hasParser)) ||
    (makesSubcommand &&
      (methods.includes('description') || usesCommanderAlone(project)) &&
      methods.includes('action'))
  );
}

function namesCommand(type: TypeNode, depth = 0): boolean {
  if (/^Command(?:UnknownOpts)?$/.test(exportOfType(type) ?? '')) return true;
  const parameter =
    type.typeName &&
    (variableOf(type.typeName)?.defs[0]?.node as
      { constraint?: TypeNode } | undefined);
  return (
    !!parameter?.constraint &&
    depth < 5 &&
    namesCommand(parameter.constraint, depth + 1)
  );
}

const startsDeclaring = (read: Node): boolean =>
  callsAfter(read).some(({ method }) => buildingMethods.has(method));

const readsOptions = (read: Node): boolean =>
  optsMethods.has(callAfter(read)?.method ?? '');

function isReceivedCommand(
  variable: Scope.Variable,
  reads: Node[],
  project: Project,
): boolean {
  const { name, node } = variable.defs[0] as Scope.Definition;
  const annotation = annotationOf(name)?.typeAnnotation;
  if (annotation && namesCommand(annotation)) return true;
  if (!reads.some(startsDeclaring)) return false;
  const type = typeOf(name);
  if (type?.getProperty('parseOptions')) return true;
  const { text } = sourceOf(name);
  const start = (node as Node).range?.[0] ?? 0;
  const comment = text.slice(text.lastIndexOf('/**', start), start);
  if (
    new RegExp(
      `@param +\\{[^}]*\\bCommand\\} +${variable.name.replaceAll('$', '\\$')}\\b[^]*\\*/[^;{}]*$`,
    ).test(comment) &&
    text.includes('commander')
  )
    return true;
  return (
    !type?.getProperties().length &&
    !otherLibraries.test(text) &&
    isUsedAsCommand(variable, reads, project)
  );
}

/**
 * The subclass of a variable's command, from its annotation, or from the `new` in the file that
 * exports it.
 */
function classesOf(
  { defs: [definition] }: Scope.Variable,
  project: Project,
): ClassNode[] | undefined {
  if (!definition) return undefined;
  const name = annotationOf(definition.name)?.typeAnnotation.typeName;
  if (name) return commandClassesOf(name, project);
  const [root] = chainBefore(originOf(definition.name, project));
  return root.type === 'NewExpression'
    ? classesMadeBy(root.callee, project)
    : undefined;
}

/** Each parameter or import that holds a command. */
export function receivedCommandsIn(
  source: Source,
  project: Project,
): { reads: Node[]; classes: ClassNode[] }[] {
  return variablesOf(source)
    .filter(({ defs: [definition] }) => definition && mayBeReceived(definition))
    .flatMap((variable) => {
      const reads = readsOf(variable);
      if (reads.length === 0) return [];
      const classes =
        reads.some(startsDeclaring) || reads.some(readsOptions)
          ? classesOf(variable, project)
          : undefined;
      return classes || isReceivedCommand(variable, reads, project)
        ? { reads, classes: classes ?? [] }
        : [];
    });
}

/**
 * Whether the variable may get a command from out of sight: a parameter, an import, or the
 * result of a call.
 */
const mayBeReceived = (definition: Scope.Definition): boolean =>
  definition.type === 'Parameter' ||
  isProjectImport(definition) ||
  (definition.type === 'Variable' &&
    /^(?:Call|New|Member|Await)Expression$/.test(
      definition.node.init?.type ?? '',
    ));
