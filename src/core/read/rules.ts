import { why } from '../extras.ts';
import { refuse } from '../rules-error.ts';
import { readJson } from './json.ts';
import { fromData, type Node } from './node.ts';

const MAX_TEXT = 1024 * 1024;

/**
 * Reads rules from an object or text. The YAML reader is passed in, since a page fetches it only when it is called for.
 */
export function readRules(rules: unknown, readYaml: (text: string) => Node): Node {
  if (typeof rules !== 'string') return fromData(rules);
  if (rules.length > MAX_TEXT) refuse({}, why?.tooLong);
  const text = rules.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
  return readJson(text) ?? readYaml(text);
}
