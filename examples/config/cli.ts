import { readFileSync } from 'node:fs';
import { Command, Option } from 'commander-exact/extended';
import { bytes, duration, port } from 'commander-exact/values';
import { cosmiconfig, defaultLoaders, type Loader } from 'cosmiconfig';

/** Windows editors may save a byte order mark, and PowerShell UTF-16. */
const decoding =
  (load: Loader): Loader =>
  (path) => {
    const saved = readFileSync(path);
    return load(
      path,
      new TextDecoder(saved[0] === 0xff ? 'utf-16le' : 'utf-8').decode(saved),
    );
  };

const json = decoding(defaultLoaders['.json']);
const yaml = decoding(defaultLoaders['.yaml']);
const explorer = cosmiconfig('serve', {
  loaders: {
    '.json': json,
    '.JSON': json,
    '.yaml': yaml,
    '.yml': yaml,
    noExt: yaml,
  },
});

await new Command('serve')
  .option('--config <file>', 'Where the settings are')
  .addOption(new Option('--port <n>', 'Port').env('PORT').default(8080), port)
  .option('--idle-timeout <time>', 'When to hang up', duration, 30_000)
  .option('--max-body <size>', 'The largest request', bytes)
  .config(async ({ config }) => {
    const found = await (config ? explorer.load(config) : explorer.search());
    return found?.config;
  })
  .action(({ port, idleTimeout, maxBody }) => {
    console.log(JSON.stringify({ port, idleTimeout, maxBody }));
  })
  .parseAsync();
