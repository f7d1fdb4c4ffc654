// What the rules can see of a project, for the `check` command to report.
import type ts from 'typescript';
import { optionUseIn } from '../../analysis/commands/option-use.js';
import { canJudge, hidingPlacesIn } from '../../analysis/commands/sight.js';
import type { CommandFacts } from '../../analysis/flow/command-facts.js';
import type { Parser } from '../../analysis/project/parse.js';
import { typedNodeOf } from '../../analysis/project/typed-nodes.js';
import {
  hasBeenRead,
  projectAround,
} from '../../analysis/project/typed-project.js';
import type { Node } from '../../analysis/syntax/nodes.js';
import { sourceOf } from '../../analysis/syntax/source.js';
import { namesCommander } from '../../analysis/commander/packages.js';
import { analyse } from './analysis.js';

export interface HidingPlace {
  file: string;
  line: number;
  column: number;
  commands: number;
}

export interface Survey {
  /** The files in which a rule may find something. */
  toLint: ts.SourceFile[];
  /** Those of them that import Commander, call a command's method, or read its options. */
  withCommands: ts.SourceFile[];
  checked: number;
  unchecked: number;
  hidingPlaces: HidingPlace[];
}

const fileOf = (node: Node): ts.SourceFile =>
  typedNodeOf(sourceOf(node).ast) as ts.SourceFile;

/** `files` are all tests, or none is. */
export function surveyOf(
  files: [ts.SourceFile, ...ts.SourceFile[]],
  program: ts.Program,
  parser: Parser,
): Survey {
  const analysis = analyse(projectAround(files[0], program, parser));
  const { declared, read } = optionUseIn(analysis);
  const wanted = new Set(files);
  const hasOptions = (facts: CommandFacts): boolean =>
    !!declared.get(facts)?.length;
  const commands = analysis.commands.filter(
    (facts) =>
      // A received one is counted where it is made.
      (facts.origin !== 'received' || hasOptions(facts)) &&
      [
        facts.madeBy?.chainCall,
        ...facts.chainCalls.map(({ chainCall }) => chainCall),
      ].some((each) => each && wanted.has(fileOf(each.call))),
  );
  const unchecked = new Set(
    commands.filter(
      (facts) =>
        hasOptions(facts) &&
        (!canJudge(facts, analysis) || read.mayHave(facts, undefined)),
    ),
  );
  const used = new Set(
    analysis.commands
      .flatMap(({ chainCalls, reads }) => [
        ...chainCalls.map(({ chainCall }) => chainCall.call),
        ...reads.map(({ node }) => node),
      ])
      .map(fileOf),
  );
  return {
    toLint: files.filter(hasBeenRead),
    withCommands: files.filter(
      (file) =>
        used.has(file) || (used.size > 0 && namesCommander.test(file.text)),
    ),
    checked: commands.length - unchecked.size,
    unchecked: unchecked.size,
    hidingPlaces: hidingPlacesIn(analysis).flatMap(([node, hidden]) => {
      const { length } = hidden.filter((facts) => unchecked.has(facts));
      const { line = 1, column = 0 } = node.loc?.start ?? {};
      return length > 0
        ? {
            file: fileOf(node).fileName,
            line,
            column: column + 1,
            commands: length,
          }
        : [];
    }),
  };
}
