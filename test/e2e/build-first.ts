export { buildIfStale as default } from '../../build/freshness.js';
