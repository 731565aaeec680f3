// Just enough colouring for the demo's listings. A group's name is its class.
const TOKENS = {
  yaml: /(?<quiet>(?:^|\s)#.*)|(?<name>^[^\s#-][^:]*(?=:))|(?<text>(?<=message: ).*|'[^']*')|(?<rule>(?<=(?:^|[-:,[{])\s*)[A-Z][a-z]\w*(?=[:,\]]| \}|$))/g,
  html: /(?<quiet><!--.*?-->)|(?<rule><\/?lazy-form|slot="[^"]*")|(?<name>(?<=<\/?)[\w-]+)|(?<text>"[^"]*")/g,
  js: /(?<quiet>(?:^|\s)\/\/.*|\/\*\*.*)|(?<text>'[^']*')|(?<name>\b(?:import|from|export|const|let|await|async|function|return|if|else|for|of|try|catch)\b)/g,
  json: /(?<name>"(?:[^"\\]|\\.)*"(?=:))|(?<text>"(?:[^"\\]|\\.)*")/g,
};

function span(className, ...children) {
  const element = Object.assign(document.createElement('span'), { className });
  element.append(...children);
  return element;
}

function colour(line, tokens) {
  const parts = [];
  let end = 0;
  for (const { 0: text, index, groups } of line.matchAll(tokens)) {
    const kind = Object.keys(groups).find((name) => groups[name]);
    parts.push(line.slice(end, index), span(`token-${kind}`, text));
    end = index + text.length;
  }
  return span('line', ...parts, `${line.slice(end)}\n`);
}

/** Fills an element with a child for each line of the source. */
export function highlight(element, source, language) {
  element.replaceChildren(...source.split('\n').map((line) => colour(line, TOKENS[language])));
}
