/** What a field may hold at some point of its chain. */
export interface Holding {
  absent: boolean;
  blank: boolean;
  /** What it may be if it is neither. */
  values: Type[];
  /** A custom rule may have left any kind of blank, and later steps skip those. */
  anyBlank?: boolean;
}

export interface Literal {
  literal: string | number | boolean | null;
}

export interface List {
  item: Holding;
}

export interface Shape {
  members: Map<string, Holding>;
  /** Whether it may have other members too. */
  open: boolean;
}

/** `sent` is a form before its `Form` step. */
export type Type = 'string' | 'number' | 'boolean' | 'File' | 'sent' | 'unknown' | Literal | List | Shape;

export const isLiteral = (type: Type): type is Literal => typeof type === 'object' && 'literal' in type;
export const isList = (type: Type): type is List => typeof type === 'object' && 'item' in type;
export const isShape = (type: Type): type is Shape => typeof type === 'object' && 'members' in type;

/** Drops repeats and literals that a wider type covers, and makes one list of several. */
function simplify(types: Type[]): Type[] {
  if (types.includes('unknown')) return ['unknown'];
  const items = types.filter(isList).map(({ item }) => item);
  const others = types.filter(
    (type) => !isList(type) && !(isLiteral(type) && types.includes(typeof type.literal as Type)),
  );
  const distinct = new Map(others.map((type) => [isLiteral(type) ? JSON.stringify(type) : type, type]));
  return [...distinct.values(), ...(items.length ? [{ item: union(...items) }] : [])];
}

export function union(...holdings: Holding[]): Holding {
  return {
    absent: holdings.some(({ absent }) => absent),
    blank: holdings.some(({ blank }) => blank),
    anyBlank: holdings.some(({ anyBlank }) => anyBlank),
    values: simplify(holdings.flatMap(({ values }) => values)),
  };
}

export const only = (...values: Type[]): Holding => ({ absent: false, blank: false, values });

export const mapValues = (holding: Holding, change: (type: Type) => Type | Type[]): Holding =>
  union({ ...holding, values: holding.values.flatMap(change) });

export const mapItems = (holding: Holding, change: (item: Holding) => Holding): Holding =>
  mapValues(holding, (type) => (isList(type) ? { item: change(type.item) } : type));
