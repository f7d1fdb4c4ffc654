import { imports, testRule } from './support.js';

const made = `${imports}const cli = new Command()`;
const lost = (code, output = null, count = 1) => ({
  code,
  output,
  errors: Array(count).fill({ messageId: 'lost' }),
});

testRule('chain-declarations', {
  valid: [
    `${made}; for (const flag of flags) cli.option(flag); cli.opts();`,
    `${made}.option('-a'); cli.parse(); cli.opts();`,
    `${made}; cli.option('-a').action((o) => o.a); cli.parse();`,
    `${made}; cli.option('-a'); cli.parse();`,
    `${made}; cli.option('-a'); cli.action(() => {});`,
    `${made}; cli.name('x'); cli.opts();`,
    `${made}; cli.argument('<a>'); cli.opts();`,
    `${made}; cli.command('x').option('-a'); cli.opts();`,
    `${made}; cli.option('-a'); cli.command('x').action((o) => o);`,
    `${made}; const kept = cli.option('-a'); kept.opts();`,
    `${imports}let cli = new Command(); cli = cli.option('-a'); cli.opts();`,
    "import cli from 'other'; cli.option('-a'); cli.opts();",
    { code: `${made}; cli.option('-a'); cli.opts<Options>();`, ts: true },
    { code: `${made}; cli.option('-a'); cli.opts() as Options;`, ts: true },
    {
      code: `${imports}const cli = new Command<[], Options>(); cli.option('-a'); cli.opts();`,
      ts: true,
    },
  ],
  invalid: [
    lost(
      `${made};\ncli.name('x');\ncli.option('-a');\ncli\n  .option('-b')\n  .option('-c');\ncli.parse();\ncli.opts();`,
      `${made}\n  .name('x')\n  .option('-a')\n  .option('-b')\n  .option('-c');\ncli.parse();\ncli.opts();`,
      2,
    ),
    lost(
      `${made}; // one\n// two\ncli.argument('<a>');\ncli.action((a) => a);`,
      `${made} // one\n  // two\n  .argument('<a>');\ncli.action((a) => a);`,
    ),
    lost(
      `${made}\ncli.option('-a').parse()\ncli.opts()`,
      `${made}\n  .option('-a')\ncli.parse()\ncli.opts()`,
    ),
    lost(
      `${imports}program.option('-a');\nprogram.action((o) => o.a);`,
      `${imports}program.option('-a')\n  .action((o) => o.a);`,
    ),
    lost(
      `${imports}program.option('-a');\nprogram.parse();\nconst { a } = program.opts();`,
      `${imports}const { a } = program.option('-a')\n  .parse()\n  .opts();`,
    ),
    lost(
      `${made};\nlog();\ncli.option('-a');\ncli.action((o) => o.a);`,
      `${made};\nlog();\ncli.option('-a')\n  .action((o) => o.a);`,
    ),
    lost(
      `${made};\n\ncli.option('-a');\n\n\ncli.hook('preAction', (self) => self.opts().a);`,
      `${made}\n  .option('-a');\n\n\ncli.hook('preAction', (self) => self.opts().a);`,
    ),
    lost(
      `${imports}class App extends Command { constructor() { super();\nthis.option('-a');\nthis.action((o) => o.a); } }`,
      `${imports}class App extends Command { constructor() { super();\nthis.option('-a')\n  .action((o) => o.a); } }`,
    ),
    // Joining would change what runs, or when.
    lost(`${made}; cli.description(maybe); cli.option('-a'); log(cli.opts());`),
    lost(`${made}; cli.version(maybe); cli.option('-a'); log(cli.opts());`),
    lost(`${made}; cli.use(helper); cli.option('-a'); log(cli.opts());`),
    lost(`${made}; log(); cli.option('-a'); log(); cli.opts();`),
    lost(`${made}; if (debug) cli.option('-a'); cli.opts();`),

    lost(`${made}; cli.option('-a', cli.name()); log(cli.opts());`),
    lost(
      `${made}; cli.option('-a', about()); log(cli.opts()); function about() { return cli.name(); }`,
    ),
    lost(`${made}; cli.option('-a').action(() => cli.opts());`),
    lost(`${made}; cli.option('-a').command('x'); cli.opts();`),
    lost(
      `${imports}const cli = new Command; cli.option('-a'); log(cli.opts());`,
    ),
    lost(
      `${imports}program.option('-a'); program.parseAsync(); program.opts();`,
    ),
    lost(`${imports}const show = () => program.opts(); program.option('-a');`),
  ],
});
