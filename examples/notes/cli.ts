// Searches a small notebook: subcommands, global options, choices and parsers.
import { Command, InvalidArgumentError, Option } from 'commander-exact';

const notes = [
  { title: 'Buy flour', tags: ['home'], priority: 1 },
  { title: 'Review the release', tags: ['work'], priority: 3 },
  { title: 'Book the venue', tags: ['work', 'travel'], priority: 2 },
];

function positiveInteger(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Expected a positive integer.');
}

function print(titles: string[], format: 'text' | 'json'): void {
  console.log(format === 'json' ? JSON.stringify(titles) : titles.join('\n'));
}

const program = new Command('notes')
  .version('1.0.0')
  .addOption(
    new Option('-f, --format <format>', 'Output format')
      .choices(['text', 'json'])
      .default('text'),
  );

program
  .command('list')
  .description('List notes, the most urgent first')
  .option('-t, --tag <tags...>', 'Only notes with one of these tags')
  .option('-n, --limit <count>', 'At most this many', positiveInteger, 10)
  .action(({ tag, limit }, command) => {
    const titles = notes
      .filter((note) => tag?.some((each) => note.tags.includes(each)) ?? true)
      .sort((a, b) => b.priority - a.priority)
      .slice(0, limit)
      .map((note) => note.title);
    print(titles, command.optsWithGlobals().format);
  });

program
  .command('find <word>')
  .description('Find notes by a word in the title')
  .option('--no-ignore-case', 'Tell capitals apart')
  .action((word, { ignoreCase }) => {
    const fold = (text: string): string =>
      ignoreCase ? text.toLowerCase() : text;
    const titles = notes
      .map((note) => note.title)
      .filter((title) => fold(title).includes(fold(word)));
    print(titles, program.opts().format);
  });

program.parse();
