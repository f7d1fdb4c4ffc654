// The words for an option that is read from an argument's parameter, which two rules report.
import { namesOwnModule } from '../../analysis/commander/packages.js';
import type { MisplacedRead } from '../../analysis/commands/misplaced-reads.js';
import { sourceOf, textAt } from '../../analysis/syntax/source.js';

export function textOfMisplaced({
  argument,
  key,
  helper,
}: MisplacedRead): string {
  const cause = `This parameter holds the argument ${argument}, so it has no "${key}": the options come after the arguments.`;
  // With Commander's own types the parameters are `any`, whatever the helper takes.
  return helper && namesOwnModule.test(sourceOf(helper).text)
    ? `${cause} The types miss this, since "${textAt(helper)}" takes a plain Command: make that helper generic.`
    : cause;
}
