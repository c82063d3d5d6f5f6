import { Markup } from '@mortise/core';
import { testSite } from '@mortise/testing/vitest';
import { filters, Liquid } from 'liquidjs';
import { expect, it } from 'vitest';

const USERS = `<i>"A" & 'b'`;
const ONCE = '&lt;i&gt;&quot;A&quot; &amp; &#39;b&#39;';
const CAPTURE = '{% capture c %}{{ a }}{% endcapture %}';

/** Gives what each template prints. */
async function render(templates: readonly string[], variables: object, modules = ['system']) {
  const files = Object.fromEntries(templates.map((text, index) => [`templates/t${index}.liquid`, text]));
  const parts = {
    'templates/part.liquid': '[{{ item }}{{ item.size }}]',
    'templates/frame.liquid': '{% block main %}<p>{{ a }}</p>{% endblock %}',
  };
  const site = await testSite({ modules, inlineModules: { probe: { ...files, ...parts } } });
  const all = typeof variables === 'function' ? ((await variables(site)) as object) : variables;
  return templates.map((text, index) => [text, String(site.container.get('renderer').render(`t${index}`, all))]);
}

it('treats Markup as LiquidJS treats a string', async () => {
  const conditions = [
    ...['m', 'empty_m', 'space'].flatMap((name) => [
      name,
      `${name} == blank`,
      `blank == ${name}`,
      `${name} != empty`,
      `${name} == nil`,
    ]),
    ..."m == '<b>x</b>';m == same;m != other;m < other;m >= same;m contains 'x';'a<b>x</b>' contains m".split(';'),
    ..."list contains m;list contains '<b>x</b>';list == list;m.size > 7;m and empty_m;not m".split(';'),
  ];
  const outputs = [
    ..."upcase;downcase;capitalize;size;strip;lstrip;rstrip;squish;strip_newlines;normalize_whitespace;strip_html;append: '<hr>';prepend: other;remove: 'x';remove_first: '<b>';remove_last: '</b>';replace: 'b>', 'i>';replace_first: 'x', other;replace_last: 'x', 'y';truncate: 20;truncate: 7;truncatewords: 1;slice: 3;slice: 0, 4;split: 'x' | join: '<br>';newline_to_br;escape;escape_once;xml_escape;url_encode;cgi_escape;slugify;sha256;number_of_words;default: 'none';reverse;push: other | last;concat: list | size"
      .split(';')
      .map((filter) => `m | ${filter}`),
    ..."join;join: '<br>';first;last;uniq | size;sort | first;sort_natural | last;slice: 1;array_to_sentence_string;where_exp: 'i', 'i == m' | size"
      .split(';')
      .map((filter) => `list | ${filter}`),
    ..."where: 'v', m | size;where: 'v', '<b>x</b>' | size;reject: 'v', blank | size;find_index: 'v', other;has: 'v', m;map: 'v' | join;group_by: 'v' | size;sort: 'v' | map: 'v' | last"
      .split(';')
      .map((filter) => `rows | ${filter}`),
    ..."empty_m | default: 'none';m.size;two | plus: 1;3 | times: two;day | date: '%Y';hash[two];'abc' | slice: two".split(
      ';',
    ),
  ];
  const templates = [
    ...conditions.map((condition) => `{% if ${condition} %}yes{% else %}no{% endif %}`),
    ...outputs.map((output) => `{{ ${output} }}`),
    "{% case m %}{% when other %}1{% when '<b>x</b>' %}2{% endcase %}{% case '<b>x</b>' %}{% when m %}3{% endcase %}",
    '{% case list | first %}{% when m %}1{% endcase %}{% unless m == blank %}2{% endunless %}',
    '{% for i in m %}[{{ i }}]{% endfor %}{% for i in empty_m %}1{% else %}2{% endfor %}{% for i in (1..two) %}{{ i }}{% endfor %}',
    '{% tablerow i in m %}{{ i }}{% endtablerow %}{% cycle m, other %}{% echo m %}{% assign n = m %}{{ n }}',
    '{% capture c %}<p>{{ m }}</p>{% endcapture %}{{ c }}{{ c.size }}{% capture e %} {% endcapture %}{{ e == blank }}',
  ];
  const variablesOf = (wrap: (html: string) => unknown) => {
    const [m, same, other, empty_m, space, two, day] = [
      '<b>x</b>',
      '<b>x</b>',
      '<u>y</u>',
      '',
      ' \n',
      '2',
      '2020-02-03',
    ].map(wrap);
    const list = [m, other, same];
    return {
      m,
      same,
      other,
      empty_m,
      space,
      two,
      day,
      list,
      rows: [...list, space].map((v) => ({ v })),
      hash: { 2: 'b' },
    };
  };
  const plain = new Liquid();

  expect(
    await render(
      templates,
      variablesOf((html) => new Markup(html)),
    ),
  ).toEqual(templates.map((text) => [text, plain.parseAndRenderSync(text, variablesOf(String)) as string]));
});

it("escapes users' text exactly once", async () => {
  const expected = [
    ...[
      'c',
      'c | escape',
      'c | escape_once',
      'a | escape | escape',
      "'x' | replace: 'x', c",
      'a | newline_to_br',
      'c | newline_to_br',
      'c | strip',
      'c | strip_html',
      'c | raw',
      'c | t',
      'c | url_decode',
      'nothing | default: c',
      "c | split: ';' | join",
    ].map((output) => [`${CAPTURE}{{ ${output} }}`, ONCE]),
    ['{{ m | append: a }}|{{ a | append: m }}', `<b>x</b>${ONCE}|${ONCE}<b>x</b>`],
    ["{{ m | replace: 'x', a }}|{{ a | replace: '<i>', m | truncate: 8, '' }}", `<b>${ONCE}</b>|<b>x</b>`],
    ["{{ m | push: a | join: '<br>' }}|{{ m | push: m | join: a }}", `<b>x</b><br>${ONCE}|<b>x</b>${ONCE}<b>x</b>`],
    ["{{ a | append: '<br>' }}", `${ONCE}&lt;br&gt;`],
    [
      "{{ 'Hi @m <@a>' | t: m: m, a: a }}|{{ 2 | plural: '@m', '@count @m', m: m }}",
      `Hi <b>x</b> &lt;${ONCE}&gt;|2 <b>x</b>`,
    ],
    ['{{ lines | newline_to_br }}|{{ entity | escape_once }}', '&lt;<br />\n&amp;|&lt; &amp;'],
    [
      `${CAPTURE}{{ c == a }} {{ c contains '&' }} {{ c.size }} {{ c | first }} {{ c | last }}`,
      'true true 12 &lt; &#39;',
    ],
    [
      `${CAPTURE}{{ c | truncate: 5, '' }}|{{ c | upcase | slice: -5, 3 }}|{{ c | remove: '&' | remove: 'amp' | size }}`,
      '&lt;i&gt;&quot;A|&amp; &#39;|11',
    ],
    [`${CAPTURE}{{ c | url_encode }}`, '%3Ci%3E%22A%22+%26+&#39;b&#39;'],
    [`${CAPTURE}{% render 'part', item: c %}{% render 'part' for m as item %}`, `[${ONCE}12][<b>x</b>8]`],
    ['{% capture name %}part{% endcapture %}{% include name, item: m %}', '[<b>x</b>8]'],
    ["{% layout 'frame' %}{% block main %}{{ block.super }}!{% endblock %}", `<p>${ONCE}</p>!`],
    // A tag that is cut open would take the text after it for attributes.
    ["{{ link | truncate: 11, '' }}|{{ link | remove: quote }}", '&lt;a href="/x|<a href="/x">y</a>'],
    [
      '{{ link | remove: bracket }}|{{ link | replace: slash, a }}',
      `<a href="/x">y</a>|&lt;a href="${ONCE}x">y&lt;${ONCE}a>`,
    ],
  ];
  const variables = {
    a: USERS,
    m: new Markup('<b>x</b>'),
    link: new Markup('<a href="/x">y</a>'),
    lines: '<\n&',
    entity: '&lt; &',
    quote: '"',
    bracket: '>',
    slash: '/',
  };

  expect(
    await render(
      expected.map(([text]) => text!),
      variables,
    ),
  ).toEqual(expected);
});

it("lets no filter turn users' text into a tag", async () => {
  const names = Object.keys(filters).filter((name) => !/^raw$|_exp$|^base64_decode$/.test(name));
  const templates = names.flatMap((name) =>
    ['a | F: m', 'm | F: a', 'c | F: a', 'm | F: x, a', 'mixed | F: x'].map(
      (output) => `${CAPTURE}{{ ${output.replace('F', name).replace(/^(. \| (?:ap|pre)pend): x,/, '$1:')} }}`,
    ),
  );
  const [a, m] = ['<i>', new Markup('<b>x</b>')];
  const takesProperty = /where|reject|find|has|group_by/;

  const printed = await render(
    templates.filter((text) => !takesProperty.test(text)),
    { a, m, x: 'x', mixed: [a, m] },
  );

  expect(printed.length).toBeGreaterThan(300);
  expect(printed.filter(([, html]) => /<i>/i.test(html!))).toEqual([]);
});

it('reads the getters of classes, and neither methods, prototypes nor internal fields', async () => {
  class Named {
    get name() {
      return '<Ada>';
    }
    erase() {
      throw new Error('A template called a method.');
    }
  }
  class Person extends Named {
    get badge() {
      return new Markup('<b>1</b>');
    }
  }
  const expected = [
    [
      "{{ p.name }} {{ p['badge'] }} {{ people | map: 'name' | join }} {{ people | where: 'name', '<Ada>' | size }}",
      '&lt;Ada&gt; <b>1</b> &lt;Ada&gt; 1',
    ],
    ['{{ p.erase }}{{ p.constructor }}{{ p.constructor.name }}{{ p.__proto__ }}{{ p.badge.toJSON }}', ''],
    ['{% for i in people %}{{ forloop.__proto__ }}{{ forloop.constructor }}{{ forloop.index }}{% endfor %}', '1'],
    ['{{ user.id }} {{ user.name }} {{ user.entityTypeId }}', '1 ada user'],
    [
      "{{ user.pass }}{{ user.services }}{{ user.delete }}{{ users | map: 'pass' | join }}{{ users | find: 'pass' }}",
      '',
    ],
    [
      "{% assign json = user | json %}{{ json contains 'pass' }} {{ users | group_by: 'pass' | map: 'name' | join }}",
      'false ',
    ],
  ];
  const variables = async (site: Awaited<ReturnType<typeof testSite>>) => {
    const user = await site.addUser('ada', { pass: 'correct horse battery' });
    expect(user.get('pass')).toEqual(expect.any(String));
    return { p: new Person(), people: [new Person()], user, users: [user] };
  };

  expect(
    await render(
      expected.map(([text]) => text!),
      variables,
      ['user'],
    ),
  ).toEqual(expected);
});
