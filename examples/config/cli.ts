import { Command, Option } from 'commander-exact/extended';
import { bytes, duration, port } from 'commander-exact/values';
import { lilconfig } from 'lilconfig';
import { readFile } from './read-file.js';

const explorer = lilconfig('serve', {
  searchPlaces: [
    'package.json',
    '.serverc',
    '.serverc.json',
    '.serverc.yaml',
    '.serverc.yml',
  ],
  stopDir: process.cwd(),
  loaders: {
    '.json': readFile,
    '.yaml': readFile,
    '.yml': readFile,
    noExt: readFile,
  },
});

await new Command('serve')
  .option('--config <file>', 'Where the settings are')
  .addOption(new Option('--port <n>', 'Port').env('PORT').default(8080), port)
  .option('--idle-timeout <time>', 'When to hang up', duration, 30_000)
  .option('--max-body <size>', 'The largest request', bytes)
  .option('--api <version>', 'The version to announce')
  .config(async ({ config }) => {
    const values = config
      ? readFile(config)
      : (await explorer.search())?.config;
    return values as object | undefined;
  })
  .action(({ port, idleTimeout, maxBody, api }) => {
    console.log(JSON.stringify({ port, idleTimeout, maxBody, api }));
  })
  .parseAsync();
