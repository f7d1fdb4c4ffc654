import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { repository } from './compilers.js';

/** TypeScript 7's language server, with one file of `project` open. */
export async function openServer(project, name) {
  const tsc = join(repository, 'node_modules/typescript-7/bin/tsc');
  const server = spawn(process.execPath, [tsc, '--lsp', '-stdio'], {
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const connection = createMessageConnection(server.stdout, server.stdin);
  // The server asks for settings and registers file watchers. It gets the defaults.
  connection.onRequest(
    (_method, params) => params?.items?.map(() => ({})) ?? null,
  );
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(project).href,
    capabilities: {},
  });
  await connection.sendNotification('initialized', {});

  const uri = pathToFileURL(join(project, name)).href;
  let version = 0;
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'typescript', version, text: '' },
  });

  /** Replaces the text, and asks about the position of the cursor, `‸`. */
  async function ask(method, marked) {
    await connection.sendNotification('textDocument/didChange', {
      textDocument: { uri, version: ++version },
      contentChanges: [{ text: marked.replace('‸', '') }],
    });
    const lines = marked.slice(0, marked.indexOf('‸')).split('\n');
    return connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri },
      position: { line: lines.length - 1, character: lines.at(-1).length },
    });
  }

  return {
    hover: async (marked) =>
      (await ask('hover', marked)).contents.value.replace(/\s+/g, ' ').trim(),
    complete: async (marked) =>
      (await ask('completion', marked)).items
        .map(({ label }) => label.replace(/\?$/, ''))
        .sort(),
    close() {
      connection.dispose();
      server.stdin.end();
    },
  };
}
