export { compilePerl } from './perl.ts';
export { reasons } from './reasons.ts';
