import { field, form, refused } from '../support/cases.js';

const customRules = { Dies: () => JSON.parse('{'), Free: (value) => value !== 'taken' };

describe('Any', () => {
  field('takes the value of the first alternative that passes', '{ Any: [Int, Number, [Case: lower, Email]] }', {
    cleans: [
      ['01', 1],
      ['1.5', 1.5],
      ['A@EXAMPLE.COM', 'a@example.com'],
    ],
    ANY_ERROR: ['x'],
  });
  field('undoes the filters of a failed alternative', '{ Any: [[Case: upper, Length: 1], Length: 2] }', {
    cleans: [['a', 'A']],
    keeps: ['ab'],
  });
  form('leaves the value as it was if none passes', 'x: [Trim, Any: [[Case, Int], Email]]', [
    ['x=+a', { errors: 'x ANY_ERROR', data: { x: 'a' } }],
  ]);
  field('goes on with the chain', '[Any: [Int, Email], Not: { IsIn: 0 }]', { keeps: [1], NOT_ERROR: ['00'] });
  field('nests', '{ Any: [Any: [Int, Date], Not: { Length: 1 }] }', { keeps: [1, 'ab'], ANY_ERROR: ['a'] });
  field(
    'takes aliases and custom rules',
    '{ Any: [.id, Free] }\n.id: [Int, Min: 1]',
    { keeps: [1, '0'], ANY_ERROR: ['taken'] },
    { customRules },
  );
  field('reads a JSON number as it is', `{ Any: [Email, Number: { decimal: ',', group: '.' }] }`, { keeps: [1.125] });
  field('makes a blank null if every alternative converts it', '{ Any: [Int, Number] }', { cleans: [['', null]] });
  field('lets Required see what an alternative left', `[Required, Any: [Int, Replace: ['-', '']]]`, {
    REQUIRED_ERROR: ['-'],
  });
  field(
    'does not absorb a crash or a wrong type',
    '{ Any: [Dies, Trim] }',
    { CHECK_DIED: ['a'], TYPE_ERROR: [{}] },
    { customRules },
  );
  form(
    'keeps the warnings of the alternative that passed only',
    'x: { Any: [[{ Length: 9, warning: true }, Int], { Length: 1, warning: true }] }',
    [['x=ab', { warnings: 'x TOO_LONG' }]],
  );
  form('takes modifiers', 'x: { Any: [Int, Email], code: CONTACT, warning: true }', [
    ['x=a', { warnings: 'x CONTACT', data: { x: 'a' } }],
  ]);
  form('reads other fields', 'x: { Any: [Same: a, Same: b] }\n"[a,b]": Trim', [
    ['x=2&a=1&b=+2', { data: { x: '2', a: '1', b: '2' } }],
    ['x=3&a=1&b=2', 'x ANY_ERROR'],
  ]);
  form(
    'chooses among forms',
    'pay: [Required, Any: [Form: { card: Int, again: { Same: card } }, Form: { card: Blank, iban: Case }]]',
    [
      ['pay.iban=de1&pay.again=x', { data: { pay: { iban: 'DE1' } } }],
      ['pay.card=41&pay.again=41', { data: { pay: { card: 41, again: '41' } } }],
      ['pay.card=x', 'pay ANY_ERROR'],
      ['', 'pay REQUIRED_ERROR'],
      ['pay=x', 'pay TYPE_ERROR'],
      ['pay.card=1&pay.card=2&pay.iban=a', ['pay.card TYPE_ERROR']],
    ],
  );
  form('chooses a form for each row', 'x: { Each: { Any: [Form: { n: Int }, Form: { n: Date }] } }', [
    ['x[0].n=1&x[1].n=2031-01-01', { data: { x: [{ n: 1 }, { n: '2031-01-01' }] } }],
    ['x[0].n=1&x[4].n=z', 'x.4 ANY_ERROR'],
  ]);
  form('chooses among list rules', 'x: { Any: [[Count: 1, Int], Count: 3] }', [
    ['x=1', { data: { x: [1] } }],
    ['x=a&x=b&x=c', { data: { x: ['a', 'b', 'c'] } }],
    ['x=a&x=b', 'x ANY_ERROR'],
  ]);
  form(
    'reads JSON numbers in a list as they are',
    `x: { Any: [Each: { Number: { decimal: ',', group: '.' } }, Count: 9] }`,
    [[{ x: [1.125] }, { data: { x: [1.125] } }]],
  );
  refused('Required inside', 'x:\n  Any:\n    - Int\n    - Required', /Required.*Any/, 4);
  refused('Required inside by way of an alias', 'x: { Any: [Int, .a] }\n.a: Required', /Required.*Any/, 2);
  refused('Remote inside', 'x: { Any: [Int, Remote: Free] }', /Remote.*Any/, 1, { customRules });
  refused('no alternatives', 'x: { Any: [] }', /at least one/);
});

describe('Not', () => {
  field('fails if its step passes', '{ Not: { IsIn: [root, admin] } }', { keeps: ['ada'], NOT_ERROR: ['root'] });
  field('keeps no filter or conversion of its steps', '{ Not: [Trim, Int, Max: 5] }', {
    keeps: [' 6 ', ' a'],
    NOT_ERROR: [' 5'],
  });
  field('nests', '{ Not: { Not: Int } }', { keeps: ['1'], NOT_ERROR: ['a'] });
  field('takes a custom rule', '{ Not: Free }', { keeps: ['taken'], NOT_ERROR: ['a'] }, { customRules });
  field(
    'does not absorb a crash or a wrong type',
    '{ Not: Dies }',
    { CHECK_DIED: ['a'], TYPE_ERROR: [[]] },
    { customRules },
  );
  field('takes a list rule', '{ Not: { Count: 2 } }', { keeps: [['a'], []], NOT_ERROR: [['a', 'b']] });
  form('takes Same', 'old: []\nnew: { Not: { Same: old } }', [
    ['old=a&new=b', { data: { old: 'a', new: 'b' } }],
    ['old=a&new=a', 'new NOT_ERROR'],
    ['', { data: {} }],
  ]);
  form('takes Same on a list', 'old: List\nnew: [List, Not: { Same: old }]', [
    ['old=a&old=b&new=a&new=b', 'new NOT_ERROR'],
  ]);
  form('keeps the fields of a form beside it', 'x: [Form: { n: Int }, Not: { Form: { n: { IsIn: 0 } } }]\ny: []', [
    ['x.n=1', { data: { x: { n: 1 } } }],
    ['x.n=0', 'x NOT_ERROR'],
  ]);
  refused('Required inside', 'x: { Not: Required }', /Required.*Not/);
  refused('Remote inside', 'x: { Not: { Remote: Free } }', /Remote.*Not/, 1, { customRules });
});

describe('Remote', () => {
  field('runs the custom rule', '[Trim, Remote: Free]', { keeps: ['a', ''], FREE_ERROR: [' taken'] }, { customRules });
  form(
    'takes modifiers',
    'x: { Remote: Free, message: Gone }',
    [['x=taken', [{ is: 'x FREE_ERROR', message: 'Gone' }]]],
    { customRules },
  );
  field(
    'passes a parameter',
    '{ Remote: { Is: a } }',
    { keeps: ['a'], IS_ERROR: ['b'] },
    { customRules: { Is: (value, param) => value === param } },
  );
  form(
    'gives other fields the value that it returns',
    'a: { Remote: Canonical }\nb: { Same: a }',
    [['a=X&b=x', { data: { a: 'x', b: 'x' } }]],
    {
      customRules: { Canonical: { check: (value) => value.toLowerCase() } },
    },
  );
  refused('a rule that is not registered', 'x: { Remote: Free }', /registered.*Free/);
  refused('a built-in', 'x: { Remote: Email }', /registered.*Email/);
});
