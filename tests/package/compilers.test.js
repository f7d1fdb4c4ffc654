// The packed package, on each compiler and module resolution.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { installed } from './packed.js';
import * as sources from './sources.js';
import { compiles, folder } from './support.js';

const project = installed();

for (const version of ['5.0', '5.9', '6', '7']) {
  describe(`TypeScript ${version}`, () => {
    // The oldest and the newest compiler take every case, and the others a sample.
    const takesAll = version === '5.0' || version === '7';
    const resolutions = {
      nodenext: {},
      bundler: { module: 'esnext', moduleResolution: 'bundler' },
      ...(version.startsWith('5') && {
        node10: { module: 'commonjs', moduleResolution: 'node10' },
      }),
    };
    for (const [name, options] of Object.entries(resolutions)) {
      test(`${name}, with the strictest options`, () => {
        const strictest = {
          ...options,
          exactOptionalPropertyTypes: true,
          noUncheckedIndexedAccess: true,
        };
        compiles(
          folder(
            project,
            {
              'cli.ts': sources.cli('commander-exact'),
              'more.ts': sources.optInEntries,
            },
            strictest,
          ),
          version,
        );
      });

      if (!takesAll && name !== 'nodenext') continue;
      test(`${name}, types only`, () => {
        const files = {
          'cli.ts': sources.cli('commander'),
          'commander.d.ts':
            "declare module 'commander' { export * from 'commander-exact'; }",
        };
        compiles(folder(project, files, options), version);
      });
    }

    test('checkJs', () => {
      compiles(
        folder(
          project,
          { 'cli.js': sources.checkedJs },
          { allowJs: true, checkJs: true },
        ),
        version,
      );
    });

    test('module augmentation', () => {
      for (const parameters of [
        'Args, Opts, GlobalOpts',
        'Args extends any[] = [], Opts extends OptionValues = {}',
        'Args extends any[] = [], Opts extends OptionValues = {}, GlobalOpts extends OptionValues = {}',
      ].slice(takesAll ? 0 : -1)) {
        compiles(
          folder(project, { 'cli.ts': sources.augmented(parameters) }),
          version,
        );
      }
    });

    test('helpers emit a few kilobytes of declarations, which keep their types', () => {
      const directory = folder(project, sources.helpers, {
        noEmit: false,
        declaration: true,
        emitDeclarationOnly: true,
      });
      compiles(directory, version);
      const emitted = Object.keys(sources.helpers)
        .map((name) => name.replace('.ts', '.d.ts'))
        .map((name) => [name, readFileSync(join(directory, name), 'utf8')]);
      for (const [name, text] of emitted)
        assert.ok(text.length < 6000, `${name}: ${text.length}`);
      compiles(
        folder(project, {
          ...Object.fromEntries(emitted),
          'cli.ts': sources.usingHelpers,
        }),
        version,
      );
    });
  });
}
