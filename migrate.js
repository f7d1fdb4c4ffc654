// The migration as an ESLint config, for `eslint -c node_modules/commander-exact/migrate.js --fix`.
export { default } from './dist/migrate-config.js';
