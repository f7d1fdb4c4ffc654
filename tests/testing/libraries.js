// A program that uses libraries which keep state. It is also a script.
import { get } from 'node:http';
import { exit } from 'node:process';
import { createInterface } from 'node:readline/promises';
import { fileURLToPath } from 'node:url';
import { input } from '@inquirer/prompts';
import { Command } from 'commander';
import { execa } from 'execa';

const ask = () => input({ message: 'Name' }, { output: process.stderr });
const spawning = () => execa(process.execPath, ['--version']);

const actions = {
  'execa, then an imported exit': async () => (await spawning(), exit(0)),
  'an imported exit while execa runs': () => (spawning(), exit(6)),
  'execa, then an exit in a callback': async () => {
    await spawning();
    setTimeout(() => process.exit(2), 5);
  },
  'a prompt, then an imported exit': async () => (
    console.log(await ask()),
    exit(4)
  ),
  'an exit once process.emit is deleted': () => {
    delete process.emit;
    setTimeout(() => exit(7), 5);
  },
  'http.get with a callback': (url) => {
    get(url, (response) =>
      response.resume().on('end', () => (process.exitCode = 3)),
    );
  },
  'a fetch that is not awaited': (url) => {
    void fetch(url)
      .then((response) => response.text())
      .then(() => (process.exitCode = 5));
  },
  'a prompt, then a slow fetch': async (url) => {
    await (await fetch(url)).text();
    console.log(await createInterface({ input: process.stdin }).question(''));
    console.log(await (await fetch(`${url}/1100`)).text());
  },
};

export const names = Object.keys(actions);

export const program = new Command('cli')
  .arguments('<name> <url>')
  .action(async (name, url) => {
    await actions[name](url);
    console.log('returned');
  });

if (process.argv[1] === fileURLToPath(import.meta.url))
  await program.parseAsync();
