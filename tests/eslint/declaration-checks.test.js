// The rules of `strict` that look at one declaration or one hook.
import { imports, testRule } from './support.js';

const valid = (...codes) => codes.map((code) => imports + code);
const invalid = (code, ...messages) => ({
  code: imports + code,
  errors: messages.map((message) => ({ message })),
});

testRule('no-flag-as-key', {
  valid: valid(
    "new Option('--a').conflicts(['dryRun', name]).implies({ dryRun: 'a-b', ...more });",
    "new Other('--a').conflicts('--b');",
  ),
  invalid: [
    invalid("new Option('--a').conflicts('--dry-run');", /write "dryRun"/),
    invalid(
      "new Option('--a').conflicts(['--no-color', 'b', '-c']);",
      /write "color"/,
      /long flag/,
    ),
    invalid(
      "program.createOption('--a').implies({ 'dry-run': true });",
      /^implies.*write "dryRun"/,
    ),
  ],
});

testRule('no-secret-default', {
  valid: valid(
    "program.option('--a <a>', 'd', process.env.TOKEN_FILE).option('--b <b>', 'd', process.env.MAX_TOKEN);",
    "program.option('--a', 'd', !!process.env.API_TOKEN);",
    "new Option('--a <a>').default(process.env.API_TOKEN, 'from the environment');",
    "new Option('--a <a>').default(process.env.API_TOKEN).hideHelp();",
    "other.option('--a <a>', 'd', process.env.API_TOKEN);",
  ),
  invalid: [
    invalid(
      "program.option('--a <a>', 'd', process.env.API_TOKEN);",
      /\.env\('API_TOKEN'\)/,
    ),
    invalid(
      "program.argument('[a]', 'd', String, process.env['DB_PASSWORD'] ?? '');",
      /DB_PASSWORD/,
    ),
    invalid(
      "const { API_KEY: key } = process.env; new Option('--a <a>').default(key);",
      /API_KEY/,
    ),
    invalid(
      "import { env } from 'node:process'; program.requiredOption('--a <a>', 'd', env.SECRET);",
      /SECRET/,
    ),
  ],
});

testRule('no-replaced-parser', {
  valid: valid(
    "new Option('--a <a>').choices(['a']).default('a');",
    "new Option('--a <a>').argParser(Number);",
  ),
  invalid: [
    invalid(
      "new Option('--a <a>').argParser(Number).choices(['1']);",
      /never runs/,
    ),
    invalid(
      "new Argument('<a>').choices(['1']).default(1).argParser(Number);",
      /any value is accepted/,
    ),
  ],
});

testRule('no-early-options', {
  valid: valid(
    "program.hook('preSubcommand', (own, sub) => log(own.opts(), sub.name(), sub.optsWithGlobals()));",
    "program.hook('preSubcommand', (_, sub) => process.on('exit', () => log(sub.opts())));",
    "program.hook('preAction', (_, sub) => log(sub.opts()));",
  ),
  invalid: [
    invalid(
      "program.hook('preSubcommand', (_, sub) => log(sub.opts()));",
      /'preAction'/,
    ),
    invalid(
      "function early(_, sub) { sub.getOptionValue('a'); } program.hook('preSubcommand', early);",
      /getOptionValue/,
    ),
  ],
});
