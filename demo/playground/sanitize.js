const ELEMENTS = new Set(
  `form fieldset legend label input select optgroup option datalist textarea button output progress meter
  div span p br hr h1 h2 h3 h4 h5 h6 ul ol li dl dt dd section details summary b i em strong small code pre bdi
  table caption thead tbody tfoot tr th td style`.split(/\s+/),
);
// Handlers, what loads or leaves the page, and what would pull the focus out of the editor.
const BARRED = /^(on|(form)?(action|target)$|src|href$|background$|autofocus$|is$)/;

// From the prototype, since a control named "remove" hides its form's method of that name.
const { getAttributeNames, remove, removeAttribute } = Element.prototype;

/** A visitor's HTML as nodes that can do nothing but be a form, and the names of all that was left out. */
export function sanitize(html, document) {
  const template = Object.assign(document.createElement('template'), { innerHTML: html });
  const dropped = new Set();
  for (const element of template.content.querySelectorAll('*')) {
    const tag = Reflect.get(Element.prototype, 'localName', element);
    if (!ELEMENTS.has(tag)) {
      dropped.add(`<${tag}>`);
      remove.call(element);
      continue;
    }
    for (const name of getAttributeNames.call(element).filter((each) => BARRED.test(each))) {
      dropped.add(name);
      removeAttribute.call(element, name);
    }
  }
  return { nodes: template.content, dropped: [...dropped] };
}
