export interface Header {
  /** In lower case, as are the parameters' names. */
  value: string;
  parameters: Map<string, string>;
}

/** Reads `value; name=token; name="text"`. */
export function parseHeader(text: string): Header {
  const [value = ''] = text.split(';', 1);
  const parameters = new Map<string, string>();
  // Browsers send a backslash as it is, so a quote ends the text only where the parameter can end.
  const parameter = /;[;\s]*([^\s;=]+)\s*(?:=\s*(?:"([^]*?)"\s*(?=;|$)|([^;"]*)))?/y;
  parameter.lastIndex = value.length;
  for (let match; (match = parameter.exec(text));) {
    const name = match[1]!.toLowerCase();
    if (!parameters.has(name)) parameters.set(name, match[2]?.replaceAll('\\"', '"') ?? match[3]?.trim() ?? '');
  }
  return { value: value.trim().toLowerCase(), parameters };
}
