// What `check` prints.
import type { HidingPlace } from '../eslint/context/survey.js';
import { nameToShow } from './programs.js';
import { counted } from '../text/counted.js';
import type { Finding, UnitResult } from './check-unit.js';

/** The form of `--json`. */
export interface Report {
  findings: Finding[];
  commands: { checked: number; unchecked: number };
  /** Those that hide the most come first. */
  hidingPlaces: HidingPlace[];
  errors: string[];
}

export function reportOf(results: UnitResult[], errors: string[]): Report {
  const total = (key: 'checked' | 'unchecked'): number =>
    results.reduce((sum, each) => sum + each[key], 0);
  const byPlace = (
    a: Finding | HidingPlace,
    b: Finding | HidingPlace,
  ): number =>
    a.file.localeCompare(b.file, 'en') ||
    a.line - b.line ||
    a.column - b.column;
  return {
    findings: results.flatMap(({ findings }) => findings).sort(byPlace),
    commands: { checked: total('checked'), unchecked: total('unchecked') },
    hidingPlaces: results
      .flatMap(({ hidingPlaces }) => hidingPlaces)
      .map((place) => ({ ...place, file: nameToShow(place.file) }))
      .sort((a, b) => b.commands - a.commands || byPlace(a, b)),
    errors: [...results.flatMap((each) => each.errors), ...errors],
  };
}

const placeOf = ({ file, line, column }: Finding | HidingPlace): string =>
  `${file}:${line}:${column}`;

const mostPlacesShown = 5;

export function linesOf({
  findings,
  commands: { checked, unchecked },
  hidingPlaces,
}: Report): string[] {
  const places = hidingPlaces
    .slice(0, mostPlacesShown)
    .map(
      (place) =>
        `  The options of ${counted(place.commands, 'command')} go out of sight at ${placeOf(place)}`,
    );
  return [
    ...findings.map(
      (each) => `${placeOf(each)}: ${each.message} [${each.rule}]`,
    ),
    `${counted(findings.length, 'finding')}. ${counted(checked, 'command')} checked for unused options, ${unchecked} not checked.`,
    ...places,
    ...(places.length > 0
      ? [
          'If such code only logs the options, give it a statement of its own, under the line "// commander-exact: observes".',
        ]
      : []),
  ];
}
