import { field, form, refused } from '../support/cases.js';

const customRules = { Dies: () => JSON.parse('{') };

describe('Required', () => {
  field('refuses a blank and false', 'Required', {
    REQUIRED_ERROR: [undefined, null, '', ' \t\n', '\u00a0\u3000', false],
  });
  field('takes zero and the word false, and does not trim', 'Required', {
    keeps: ['0', 'false', ' a '],
    cleans: [
      [0, '0'],
      [true, 'true'],
    ],
  });
  field('refuses false after a filter has changed its text', '[Case: upper, Required]', { REQUIRED_ERROR: [false] });
  field('refuses false as the only item', '[List, Required]', { REQUIRED_ERROR: [[false]] });
  field('takes a converted zero', '[Int, Required]', { keeps: [0], REQUIRED_ERROR: [''] });
  field('is checked again on the final value', `[Required, Replace: ['-', '']]`, {
    cleans: [['a-', 'a']],
    REQUIRED_ERROR: ['--'],
  });
  field('is checked where it is written', '[Required, Default: a]', { REQUIRED_ERROR: [''] });
  field('is checked again on a list', `[Required, Each: { Replace: ['-', ''] }]`, { REQUIRED_ERROR: [['-', '--']] });
  form('is checked again on each item', `x: { Each: [Required, Replace: ['-', '']] }`, [
    ['x=a&x=-', 'x.1 REQUIRED_ERROR'],
  ]);
  form(
    'keeps its modifiers for the final check',
    `x: [{ Required: true, code: EMPTY, warning: true }, Replace: ['-', '']]`,
    [
      ['x=-', { warnings: 'x EMPTY' }],
      ['x=', { warnings: 'x EMPTY' }],
    ],
  );
  form('wants something in a form', 'x: [Required, Form: { a: [], b: [] }]\ny: []', [
    ['x.b=1', { data: { x: { b: '1' } } }],
    ['', 'x REQUIRED_ERROR'],
    ['x.a=&x.b=+', 'x REQUIRED_ERROR'],
    ['x.other=1', 'x REQUIRED_ERROR'],
  ]);
  form(
    'is not met by an absent form whose checkbox reads as false',
    'x: [Form: { a: [], b: Boolean }, Required]\ny: []',
    [['', 'x REQUIRED_ERROR']],
  );
});

describe('Blank', () => {
  field('takes only a blank', 'Blank', {
    keeps: [undefined, ''],
    cleans: [[' ', '']],
    BLANK_ERROR: ['a', '0', 0, false],
  });
});

describe('blank values', () => {
  for (const steps of [
    'Email',
    'Url',
    'Phone',
    'IP',
    'CountryCode',
    'AsciiGraphic',
    'Length: 3',
    'IsIn: a',
    'RegExp: a',
    'Any: [Email, Url]',
    'Not: Blank',
    `Replace: ['^', a]`,
  ]) {
    field(`skip ${steps}`, `[${steps}]`, {
      keeps: [undefined, ''],
      cleans: [
        [' \n', ''],
        [null, ''],
      ],
    });
  }
  field('skip the steps after a filter that empties them', `[Replace: ['-', ''], Int, Min: 1]`, {
    cleans: [['-', null]],
  });
});

describe('Default', () => {
  field('replaces a blank only', '{ Default: none }', {
    keeps: ['a', '0'],
    cleans: [
      [undefined, 'none'],
      [null, 'none'],
      [' ', 'none'],
    ],
  });
  field('is text as written', '{ Default: 010 }', { cleans: [['', '010']] });
  field('is converted by a later conversion', '[Default: 010, Int]', { cleans: [['', 10]], keeps: [0] });
  field('is converted by an earlier conversion', `[Number: { decimal: ',' }, Default: '1,5']`, {
    cleans: [[undefined, 1.5]],
  });
  field('is converted to a date', '[Date: DD.MM.YYYY, Default: 1.2.2031]', { cleans: [['', '2031-02-01']] });
  field('comes before Boolean', '[Default: true, Boolean]', {
    cleans: [
      [undefined, true],
      ['0', false],
    ],
    keeps: [false],
  });
  field('is checked by later steps', '[Default: a, Required, Length: 2]', { TOO_SHORT: [''] });
  field('does not hide a wrong type', '{ Default: a }', { TYPE_ERROR: [{}, []] });
  field('fills an empty list and blank items', '[List, Int, Default: 1]', {
    cleans: [
      [undefined, [1]],
      [
        ['2', ''],
        [2, 1],
      ],
    ],
  });
  field('takes several values for a list', '[List, Default: [a, b]]', { cleans: [[[], ['a', 'b']]], keeps: [['c']] });
  field('leaves an empty list empty inside Each', '{ Each: { Default: a } }', {
    keeps: [[]],
    cleans: [
      [
        ['', 'b'],
        ['a', 'b'],
      ],
    ],
  });
  refused('a value that its conversion refuses', 'x: [Default: many, Int]', /"many".*Int/);
  refused('text for a form', 'x: [Form: { a: [] }, Default: a]', /Default/);
  refused('text for a file', 'x: [File, Default: a]', /Default/);
  refused('several values for one', 'x: { Default: [a, b] }', /one value/);
});

describe('Fallback', () => {
  field('replaces a value that failed a step before or after it', '[Int, Fallback: 01, Max: 9]', {
    cleans: [
      ['x', 1],
      ['10', 1],
      ['5', 5],
      ['', null],
    ],
  });
  field('is converted by a later conversion', '[Fallback: 01, Int]', { cleans: [['x', 1]] });
  field('is not itself checked', '[Fallback: none, Email]', { cleans: [['x', 'none']] });
  field('answers Required, also on the final value', `[Required, Replace: ['-', ''], Fallback: a]`, {
    cleans: [
      [undefined, 'a'],
      ['-', 'a'],
    ],
  });
  field('removes every error of the step', '[RegExp: [a, b], Fallback: ab]', { cleans: [['c', 'ab']] });
  field('may be blank', `[Int, Fallback: '']`, { cleans: [['x', null]] });
  field('replaces each failed item', '[List, Int, Count: [1, 3], Max: 9, Fallback: 0]', {
    cleans: [
      [
        ['x', '5', '10'],
        [0, 5, 0],
      ],
    ],
  });
  field(
    'does not absorb a wrong type or a crash',
    '[Dies, Fallback: a]',
    { TYPE_ERROR: [['a', 'b']], CHECK_DIED: ['a'] },
    { customRules },
  );
  form('keeps warnings', 'x: [{ Length: 1, warning: true }, Int, Fallback: 0]', [
    ['x=ab', { data: { x: 0 }, warnings: 'x TOO_LONG' }],
  ]);
  form('obeys a condition', 'x: [Int, { Fallback: 0, when: lax }]\nlax: Boolean', [
    ['x=a&lax=1', { data: { x: 0, lax: true } }],
    ['x=a', 'x INT_ERROR'],
  ]);
  form('takes the first that applies', 'x: [Int, { Fallback: 1, when: lax }, Fallback: 2]\nlax: Boolean', [
    ['x=a', { data: { x: 2, lax: false } }],
    ['x=a&lax=1', { data: { x: 1, lax: true } }],
  ]);
  form('is what other fields see', 'a: [Int, Min: { field: b }]\nb: [Int, Fallback: 5]', [['a=4&b=x', 'a TOO_SMALL']]);
  refused('a value that its conversion refuses', 'x: [Fallback: many, Int]', /"many".*Int/);
});
