export { loadValidator } from './load.ts';
export { validateBody } from './middleware.ts';
