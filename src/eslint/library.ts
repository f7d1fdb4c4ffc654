// All the lint code, as one bundle that the plug-in and the migration command share.
export { default as plugin } from './index.js';
export { isInMockedPackage } from '../analysis/commander/mocks.js';
export { Compiler, settingsFor, withSlashes } from '../retype/compiler.js';
export { retype, textAfter } from '../retype/retype.js';
export { useTypeScript } from '../retype/typescript.js';
export { mayHoldCommands } from '../analysis/commander/imports.js';
export { summaryOf } from '../retype/errors.js';
export { surveyOf } from './context/survey.js';
export { testFilesOf } from '../analysis/project/test-files.js';
