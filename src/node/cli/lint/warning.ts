import type { Place } from '../../../core/rules-error.ts';

export interface Warning {
  place: Place;
  message: string;
}
