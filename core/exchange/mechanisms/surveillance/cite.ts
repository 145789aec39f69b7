export { cite } from '../../engine/cite.ts';
