// In a terminal, `node --test` sets this for every test file. The tests compare plain text.
delete process.env.FORCE_COLOR;
