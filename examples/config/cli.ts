import { Command, Option } from 'commander-exact/extended';
import { bytes, duration, port } from 'commander-exact/values';
import { cosmiconfig, defaultLoaders } from 'cosmiconfig';

const explorer = cosmiconfig('serve', {
  loaders: {
    // Windows editors may save a byte order mark, which `JSON.parse` refuses.
    '.json': (path, text) =>
      defaultLoaders['.json'](path, text.replace(/^\uFEFF/, '')),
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
