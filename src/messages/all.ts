import type { Catalogues } from '../core/wording.ts';
import en from './en.ts';

export const catalogues: Catalogues = { en };
