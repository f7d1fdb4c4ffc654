import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import ts from 'typescript';
import { openEditor } from '../support/language-service.js';
import { filesIn, read } from '../support/manual.js';

const editor = openEditor(ts, '');

for (const entry of ['commander-exact', 'commander-exact/extended']) {
  describe(entry, () => {
    const start = `import { Argument, Command, Option } from '${entry}';
      const cmd = new Command().argument('<file>').option('--dry-run').option('-o, --out <dir>', 'd', '.');\n`;
    const hover = (line) => editor.hover(start + line);
    const complete = (line) => editor.complete(start + line);
    const flat = '{ dryRun?: true | undefined; out: string; }';

    test('options hover as one flat object', () => {
      assert.equal(
        hover('cmd.action((file, ‸options) => {});').type,
        `(parameter) options: ${flat}`,
      );
      assert.equal(hover('const ‸o = cmd.opts();').type, `const o: ${flat}`);
      assert.equal(
        hover(
          "const ‸o = cmd.command('x').option('--no-a').option('--a <v>').option('--no-b').optsWithGlobals();",
        ).type,
        'const o: { dryRun?: true | undefined; out: string; a?: string | false | undefined; b: boolean; }',
      );
    });

    test('the options of a command that declares nothing hover as a name that says so', () => {
      assert.equal(
        hover("new Command('x').action((‸o) => {});").type,
        '(parameter) o: NoOptionsInThisChain',
      );
    });

    test('a command hovers as its state', () => {
      assert.match(
        hover(
          "const ‸c = new Command().option('--no-banner').option('-o, --out <dir>', 'd', '.');",
        ).type,
        /^const c: Command<\[\], \{ banner: boolean; out: string; \}, \{\}, [^<{]+>$/,
      );
    });

    test('the readers print the command once', () => {
      const five =
        "const five = cmd.option('--no-color').option('-j, --jobs <n>', 'd', Number, 1).option('--tag <t...>');";
      for (const [method, most] of [
        ['opts', 410],
        ['optsWithGlobals', 420],
      ]) {
        const { type } = hover(`${five} five.‸${method}();`);
        assert.equal(type.match(/Command</g).length, 1, type);
        assert.ok(type.length <= most, `${type.length}`);
      }
    });

    test('signature help lists four overloads, with parameters that can be read', () => {
      const third = entry.endsWith('extended')
        ? ['validatorOrDefault', 'validator']
        : ['parserOrDefault', 'parser'];
      for (const method of ['option', 'requiredOption']) {
        const signatures = editor.signatures(
          `${start}cmd.${method}('-a <a>', ‸);`,
        );
        assert.deepEqual(
          signatures.map((each) => each.map((text) => text.match(/\w+/)[0])),
          [
            ['flags', 'description'],
            ['flags', 'description', third[0]],
            ['flags', 'description', third[1], 'defaultValue'],
            ['flags', 'description', 'patternAndDefault'],
          ],
          JSON.stringify(signatures),
        );
        for (const text of signatures.flat())
          assert.ok(text.length < 100, text);
      }
    });

    for (const line of [
      'cmd.opts().‸',
      'cmd.action((file, options) => options.‸);',
      "cmd.getOptionValue('‸');",
      "cmd.setOptionValue('‸', 1);",
      "cmd.setOptionValue('‸",
      "cmd.getOptionValueSource('‸');",
    ]) {
      test(`${line} completes the declared keys`, () => {
        assert.deepEqual(complete(line), ['dryRun', 'out']);
      });
    }

    test('each overridden method shows documentation', () => {
      const calls = {
        cmd: [
          "option('-a')",
          "option('-a', 'd', 1)",
          "option('-a', 'd', Number, 1)",
          "requiredOption('-a')",
          "addOption(new Option('-a'))",
          "createOption('-a')",
          "argument('[a]')",
          "argument('[a]', 'd', 1)",
          "arguments('[a]')",
          "addArgument(new Argument('a'))",
          "createArgument('a')",
          "command('a')",
          'createCommand()',
          'addCommand(cmd)',
          "helpOption('-x')",
          "version('1')",
          'action(() => {})',
          "hook('preAction', () => {})",
          'opts()',
          'optsWithGlobals()',
          "getOptionValue('a')",
          "setOptionValue('a', 1)",
          "getOptionValueSource('a')",
        ],
        "new Option('-a')": [
          'default(1)',
          'preset(1)',
          'argParser(Number)',
          "choices(['a'])",
          'makeOptionMandatory()',
          'implies({})',
        ],
        "new Argument('a')": [
          'default(1)',
          'argParser(Number)',
          "choices(['a'])",
          'argRequired()',
          'argOptional()',
        ],
      };
      for (const [receiver, methods] of Object.entries(calls)) {
        for (const call of methods) {
          const { documentation, tags } = hover(`${receiver}.‸${call};`);
          assert.match(
            documentation,
            /^(Declares|Makes|Sets|Returns|Runs|Stores|Tells|Allows|Attaches|Changes) /,
            call,
          );
          assert.ok(!tags.includes('deprecated'), call);
        }
      }
    });

    test('each method that declares or reads has an example', () => {
      for (const call of [
        "option('-a')",
        "option('-a', 'd', 1)",
        "option('-a', 'd', Number, 1)",
        "requiredOption('-a')",
        "addOption(new Option('-a'))",
        "argument('[a]')",
        "argument('[a]', 'd', 1)",
        "arguments('[a]')",
        "addArgument(new Argument('a'))",
        "command('a')",
        "version('1')",
        'action(() => {})',
        'opts()',
        'optsWithGlobals()',
      ])
        assert.ok(hover(`cmd.‸${call};`).tags.includes('example'), call);
    });

    test('addOption shows the Option, and command prints its receiver at most twice', () => {
      assert.match(
        hover("cmd.‸addOption(new Option('-a'));").type,
        /option: Option<"-a"/,
      );
      const { type } = hover("new Command().argument('<a>').‸command('b');");
      assert.equal(type.match(/Command<\[string\]/g).length, 2, type);
    });

    test('the RegExp form is marked as deprecated', () => {
      assert.equal(
        editor.deprecations(
          `${start}cmd.option('-a <x>', 'd', /a/).requiredOption('-b <x>', 'd', /b/, 'b');`,
        ).length,
        2,
      );
      assert.equal(
        editor.deprecations(
          `${start}cmd.option('-a <x>', 'd', 'a').option('-b <x>', 'd', Number, 1);`,
        ).length,
        0,
      );
    });
  });
}

test("no type's name has a bundler's suffix", () => {
  for (const file of filesIn('dist', '.d.ts'))
    assert.doesNotMatch(read(file), /\w\$\d/, file);
});
