import { isList, isLiteral, type Shape, type Type } from './model.ts';

export const isIdentifier = (name: string): boolean => /^[\p{L}_$][\p{L}\p{Nd}_$]*$/u.test(name);

function quote(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return `'${escaped.replace(/\\.|'/g, (found) => (found === "'" ? "\\'" : found === '\\"' ? '"' : found))}'`;
}

function printShape({ members, open }: Shape, indent: string): string {
  const inner = `${indent}  `;
  const lines = [...members].map(
    ([name, { absent, values }]) =>
      `${isIdentifier(name) ? name : quote(name)}${absent ? '?' : ''}: ${print(values, inner)};`,
  );
  if (open) lines.push('[name: string]: unknown;');
  return lines.length ? `{\n${lines.map((line) => `${inner}${line}\n`).join('')}${indent}}` : 'Record<string, never>';
}

function printOne(type: Type, indent: string): string {
  if (typeof type === 'string') return type === 'sent' ? 'Record<string, unknown>' : type;
  if (isLiteral(type)) return typeof type.literal === 'string' ? quote(type.literal) : String(type.literal);
  if (!isList(type)) return printShape(type, indent);
  const { values } = type.item;
  return values.length > 1 ? `(${print(values, indent)})[]` : `${print(values, indent)}[]`;
}

/** A union as TypeScript. */
export function print(types: Type[], indent = ''): string {
  return [...new Set(types.map((type) => printOne(type, indent)))].join(' | ') || 'never';
}
