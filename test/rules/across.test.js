import { form, refused } from '../support/cases.js';

describe('Same', () => {
  form('compares cleaned values', 'again: [Trim, Same: mail]\nmail: [Trim, Case: lower]', [
    ['mail=+A&again=a+', { data: { again: 'a', mail: 'a' } }],
    ['mail=A&again=A', 'again SAME_ERROR'],
  ]);
  form('takes two blanks as the same, but not one', 'a: []\nb: { Same: a }', [
    ['', { data: {} }],
    ['a=+', { data: { a: '' } }],
    ['a=x', 'b SAME_ERROR'],
    ['b=x', 'b SAME_ERROR'],
    [{ a: 0 }, 'b SAME_ERROR'],
  ]);
  form('sees a field that failed', 'a: Email\nb: { Same: a }', [['a=x&b=x', 'a EMAIL_ERROR']]);
  form('compares numbers', 'a: Number\nb: [Int, Same: a]', [['a=1.0&b=01', { data: { a: 1, b: 1 } }]]);
  form('compares lists whole', 'a: List\nb: [List, Same: a]', [
    ['a=1&a=2&b=1&b=2', { data: { a: ['1', '2'], b: ['1', '2'] } }],
    ['a=1&a=2&b=2&b=1', 'b SAME_ERROR'],
    ['a=1&a=2&b=1', 'b SAME_ERROR'],
  ]);
  form('compares each item inside Each', 'a: []\nb: { Each: { Same: a } }', [['a=1&b=1&b=2', 'b.1 SAME_ERROR']]);
  form('compares forms', '.place: { Form: { city: Trim } }\na: .place\nb: [.place, Same: a]', [
    ['a.city=Oslo&b.city=+Oslo', { data: { a: { city: 'Oslo' }, b: { city: 'Oslo' } } }],
    ['a.city=Oslo&b.city=Bern', 'b SAME_ERROR'],
  ]);
  refused('its own field', 'a: { Same: a }', /other field.*"a"/);
});

describe('From', () => {
  const DATE = '"[d,m,y]": Trim\nborn: [Required, Date: DD.MM.YYYY, From: { fields: [d, m, y], join: . }]';
  form('joins cleaned values, and runs first', DATE, [
    ['d=+9&m=3&y=2001', { data: { d: '9', m: '3', y: '2001', born: '2001-03-09' } }],
    ['d=31&m=2&y=2001', 'born DATE_ERROR'],
    ['d=9&y=2001', 'born DATE_ERROR'],
  ]);
  form('is blank if all are', DATE, [['d=&m=+', 'born REQUIRED_ERROR']]);
  form('ignores anything sent under its own name', DATE, [
    ['born=2001-03-09', 'born REQUIRED_ERROR'],
    ['born.x=1&d=1&m=1&y=2001', { data: { d: '1', m: '1', y: '2001', born: '2001-01-01' } }, { unknown: 'error' }],
  ]);
  form('joins with nothing', `"[a,b]": Int\nc: [From: { fields: [a, b], join: '' }, Int]`, [
    ['a=1&b=0', { data: { a: 1, b: 0, c: 10 } }],
  ]);
  form(
    'gives a list, so that Required wants one of them',
    'contact: [From: [mail, phone], Required]\n"[mail,phone]": []',
    [
      ['phone=1', { data: { contact: ['', '1'], phone: '1' } }],
      ['contact=x', 'contact REQUIRED_ERROR'],
    ],
  );
  form('wants one ticked box under Required', '"[a,b]": Boolean\nc: [From: [a, b], Required]', [
    ['b=on', { data: { a: false, b: true, c: [false, true] } }],
    ['', 'c REQUIRED_ERROR'],
  ]);
  form('takes Count', '"[a,b]": []\nc: [From: [a, b], Count: 1]', [
    ['a=1', { data: { a: '1', c: ['1', ''] } }],
    ['a=1&b=2', 'c TOO_MANY'],
  ]);
  const customRules = { Ten: (values) => values[0] + values[1] === 10 };
  form(
    'hands a custom rule the list whole, unless all are blank',
    '"[a,b]": Int\nsum: [From: [a, b], Ten]',
    [
      ['a=4&b=6', { data: { a: 4, b: 6, sum: [4, 6] } }],
      ['a=4&b=5', 'sum TEN_ERROR'],
      ['', {}],
    ],
    { customRules },
  );
  form(
    'hands the list whole to a custom rule inside Not',
    '"[a,b]": Int\nsum: [From: [a, b], Not: Ten]',
    [['a=4&b=6', 'sum NOT_ERROR']],
    { customRules },
  );
  form(
    'hands the list whole to a Remote rule',
    '"[a,b]": Int\nsum: [From: [a, b], Remote: Ten]',
    [
      ['a=4&b=6', {}],
      ['a=4&b=5', 'sum TEN_ERROR'],
    ],
    { customRules },
  );
  form('takes built-in rules to each value', '"[a,b]": []\nc: [From: [a, b], Int]', [['a=1&b=x', 'c.1 INT_ERROR']]);
  form('works in each row', `'rows[].a': []\n'rows[].b': []\n'rows[].c': { From: { fields: [a, b], join: '-' } }`, [
    [
      'rows[0].a=1&rows[0].b=2&rows[1].a=3',
      {
        data: {
          rows: [
            { a: '1', b: '2', c: '1-2' },
            { a: '3', c: '3-' },
          ],
        },
      },
    ],
  ]);
  form(
    'builds on another From',
    `c: { From: { fields: [b, a], join: '+' } }\nb: { From: { fields: [a, a], join: '-' } }\na: []`,
    [['a=1', { data: { c: '1-1+1', b: '1-1', a: '1' } }]],
  );
  refused('a field that is none', 'a: []\nb: { From: [a, z] }', /"z"/, 2);
  refused('a second From', 'a: []\nb: [From: [a], From: [a, a]]', /From/, 2);
  refused('From inside Each', 'a: []\nb: { Each: { From: [a] } }', /From/, 2);
  refused('no fields', `b: { From: { join: '-' } }`, /fields/);
});
