// The server's half of user.js for what only Chromium's DevTools protocol offers.

const COMMANDS = {
  compose: (devtools, text) =>
    devtools.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),

  commit: (devtools, text) => devtools.send('Input.insertText', { text }),

  async accessibility(devtools, expression) {
    const { result } = await devtools.send('Runtime.evaluate', { expression });
    const { objectId } = result;
    const { nodes } = await devtools.send('Accessibility.getPartialAXTree', { objectId, fetchRelatives: false });
    const [{ role, name, description, properties = [] }] = nodes;
    const invalid = properties.find((property) => property.name === 'invalid')?.value.value ?? 'false';
    // Chromium versions differ in the space that they leave around a label's text.
    return {
      role: role?.value ?? '',
      name: name?.value.trim() ?? '',
      description: description?.value.trim() ?? '',
      invalid: invalid !== 'false',
    };
  },
};

export function devtoolsPlugin() {
  const connections = new WeakMap();
  return {
    name: 'devtools',
    async executeCommand({ command, payload, session: { browser, id } }) {
      if (!Object.hasOwn(COMMANDS, command)) return undefined;
      if (browser.type !== 'playwright') throw new Error('Only Chromium can. Name the file *.chromium.test.js.');
      const page = browser.getPage(id);
      if (!connections.has(page)) connections.set(page, page.context().newCDPSession(page));
      return COMMANDS[command](await connections.get(page), payload);
    },
  };
}
