import { extract, populate } from 'form-payload-kit/display'
import { expect, test } from 'vitest'

/** In an inert document, so that nothing here loads or runs. */
function inert(markup: string) {
  const { body } = document.implementation.createHTMLDocument()
  body.innerHTML = markup
  return body
}

const markup = '<b onclick="go()">bold</b> &amp;'

test('values stay text, in elements and in lists', () => {
  const page = inert('<p id="p"></p><ul id="list"></ul>')
  const values = { p: markup, list: [markup, [markup]] }
  populate(page, values)
  expect(page.querySelector('b')).toBeNull()
  expect(extract(page, ['p', 'list'])).toEqual(values)
})

test('html: true makes them markup', () => {
  const page = inert('<p id="p"></p><ul id="list"></ul>')
  populate(page, { p: markup, list: [markup] }, { html: true })
  expect(page.querySelectorAll('b')).toHaveLength(2)
})

const spellings = (url: string) => [
  url,
  url.toUpperCase(),
  url.replace(/../g, (pair) => pair[0]!.toUpperCase() + pair[1]),
  ...[' ', '\t\r\n', '\0', '\x01\x1f ', '\u00a0', '\ufeff'].map((space) => space + url),
  ...['\t', '\n', '\r'].map((space) => [...url].join(space)),
  url.replace(':', ': '),
]

test.each([
  'javascript:go()',
  'vbscript:go()',
  'data:text/html,<p>',
  'data:text/html;image/png,<p>',
  'data:application/xhtml+xml,<p/>',
  'data:image/png/,<p>',
  'data:,text',
])('%s is refused, however it is cased or spaced', (refused) => {
  const page = inert(`<a id="a" href="/kept"></a><iframe id="frame"></iframe><img id="img">
    <form id="form"><button id="button"></button></form><object id="object"></object><svg><a id="svg"/></svg>`)
  const before = page.innerHTML
  for (const url of spellings(refused)) {
    const attributes = {
      a: { HREF: url },
      frame: { src: url },
      form: { action: url },
      button: { formAction: url },
      object: { data: url },
      svg: { 'xlink:href': url },
    }
    const { unmatched } = populate(page, { a: url, frame: url, img: url }, { attributes, html: true })
    expect(unmatched, JSON.stringify(url)).toHaveLength(9)
    expect(page.innerHTML).toBe(before)
  }
})

test('a script URL is refused as a URL object, or inside a list', () => {
  const page = inert('<a id="a"></a><a id="b"></a>')
  const url = 'javascript:go()'
  expect(populate(page, { a: new URL(url), b: [url] }).unmatched).toEqual(['a', 'b'])
})

test('an SVG is a picture in an image, and a document elsewhere', () => {
  const page = inert('<img id="img"><a id="a"></a><iframe id="frame"></iframe>')
  for (const url of spellings('data:image/svg+xml,<svg/>'))
    expect(populate(page, { img: url, a: url, frame: url }).unmatched).toEqual(['a', 'frame'])
})

test.each(['/a?b=javascript:c', 'javascript.html', 'mailto:a@example.com', 'data:image/png;base64,AA=='])(
  '%s is let through as it is',
  (url) => {
    const page = inert('<a id="a"></a>')
    populate(page, { a: url })
    expect(extract(page, ['a'])).toEqual({ a: url })
  },
)

test('text that only looks like a script URL is fine where no URL goes', () => {
  const page = inert('<p id="p"></p>')
  const title = 'JavaScript: a guide'
  expect(populate(page, { p: title }, { attributes: { p: { title } } }).unmatched).toEqual([])
})

test.each(['onclick', 'ONLOAD', 'onError', ' onclick', 'srcdoc', 'SrcDoc', 'srcdoc\n', ''])(
  'the attribute %j is refused',
  (name) => {
    const page = inert('<iframe id="v"></iframe>')
    expect(populate(page, {}, { attributes: { v: { [name]: 'go()' } } }).unmatched).toEqual([`v@${name}`])
    expect(page.innerHTML).toBe('<iframe id="v"></iframe>')
  },
)

test.each([
  '<script id="v"></script>',
  '<style id="v"></style>',
  '<svg><script id="v"></script></svg>',
  '<svg><style id="v"></style></svg>',
  '<svg><a><set id="v" attributeName="href"/></a></svg>',
  '<base id="v">',
])('%s takes neither a value nor an attribute', (target) => {
  const page = inert(target)
  const before = page.innerHTML
  const { unmatched } = populate(page, { v: 'x' }, { html: true, attributes: { v: { href: '/x' } } })
  expect(unmatched).toEqual(['v', 'v@href'])
  expect(page.innerHTML).toBe(before)
})
