// Does what `tsc` does, in the test's own process. A new process would spend seconds on warming up the compiler.
import { createRequire } from 'node:module';
import { join } from 'node:path';

const require = createRequire(import.meta.url);
/** The compiler's own `lib.*.d.ts` files, which are the same for each project. */
const libraries = new Map();

export function compileInProcess(directory, compiler) {
  const ts = require(compiler);
  const config = ts.getParsedCommandLineOfConfigFile(
    join(directory, 'tsconfig.json'),
    undefined,
    {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic({ messageText }) {
        throw new Error(messageText);
      },
    },
  );
  const host = ts.createCompilerHost(config.options);
  const { getSourceFile } = host;
  host.getCurrentDirectory = () => directory;
  host.getSourceFile = (path, ...rest) => {
    const file = libraries.get(path) ?? getSourceFile(path, ...rest);
    if (path.startsWith(host.getDefaultLibLocation()))
      libraries.set(path, file);
    return file;
  };
  const program = ts.createProgram(
    config.fileNames,
    config.options,
    host,
    undefined,
    config.errors,
  );
  const diagnostics = [
    ...ts.getPreEmitDiagnostics(program),
    ...program.emit().diagnostics,
  ];
  return ts.formatDiagnostics(
    ts.sortAndDeduplicateDiagnostics(diagnostics),
    host,
  );
}
