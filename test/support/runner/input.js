// The server's half of user.js: real mouse and keyboard input. The stock commands know no key chords in WebDriver.

export function inputPlugin() {
  return {
    name: 'input',
    async executeCommand({ command, payload, session: { browser, id } }) {
      if (command !== 'input') return undefined;
      const devices =
        browser.type === 'webdriver' ? webDriverDevices(browser.driver) : pageDevices(browser.getPage(id));
      for (const [action, ...args] of payload) await devices[action](...args);
      return true;
    },
  };
}

/** Playwright and Puppeteer agree on this much. */
function pageDevices({ mouse, keyboard }) {
  return {
    move: (x, y) => mouse.move(x, y),
    down: () => mouse.down(),
    up: () => mouse.up(),
    type: (text) => keyboard.type(text),
    async press(keys) {
      for (const key of keys) await keyboard.down(key);
      for (const key of keys.toReversed()) await keyboard.up(key);
    },
  };
}

const WEBDRIVER_KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};

function webDriverDevices(driver) {
  const mouse = (action) => driver.performActions([{ type: 'pointer', id: 'mouse', actions: [action] }]);
  const keyboard = (actions) => driver.performActions([{ type: 'key', id: 'keyboard', actions }]);
  const chord = (keys) => {
    const values = keys.map((key) => WEBDRIVER_KEYS[key] ?? key);
    return [
      ...values.map((value) => ({ type: 'keyDown', value })),
      ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
    ];
  };
  return {
    move: (x, y) => mouse({ type: 'pointerMove', duration: 0, x, y }),
    down: () => mouse({ type: 'pointerDown', button: 0 }),
    up: () => mouse({ type: 'pointerUp', button: 0 }),
    type: (text) => keyboard([...text].flatMap((key) => chord([key === '\n' ? 'Enter' : key]))),
    async press(keys) {
      await keyboard(chord(keys));
      // WebKitGTK leaves this shortcut to the application, and MiniBrowser doesn't bind it.
      if (keys.join('+') === 'Control+z') await driver.execute("document.execCommand('undo')");
    },
  };
}
