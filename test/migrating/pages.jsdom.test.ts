import { extract, populate } from 'form-payload-kit/display'
import { listenForIntents } from 'form-payload-kit/intents'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { find, findAll, mountPage } from '../../packages/core/test/mount'

describe('form-populator', () => {
  const markup = `
    <p id="stars">kept</p><input name="stars" type="radio" value="4"><input name="stars" type="radio" value="5">
    <input name="tags" type="checkbox" value="old"><input name="tags" type="checkbox" value="rare">
    <h2 id="title" hidden></h2><ul id="sides"></ul><img id="cover"><a id="shop"></a>`

  test('a key fills controls by name, loosely, and else an element by id', () => {
    const page = mountPage(markup)
    populate(page, { stars: 5, title: 'Tides', sides: ['A', ['One', 'Two']], cover: '/c.png', shop: '/shop' })
    expect(find(page, ':checked').value).toBe('5')
    expect(findAll(page, 'p,h2,li li').map((element) => element.textContent)).toEqual([
      'kept',
      'Tides',
      'One',
      'Two',
    ])
    expect(find(page, 'img').getAttribute('src')).toBe('/c.png')
    expect(find(page, 'a').getAttribute('href')).toBe('/shop')
  })

  test('attributes are set and removed by key', () => {
    const page = mountPage(markup)
    populate(page, {}, { attributes: { title: { lang: 'en', hidden: null } } })
    expect(find(page, 'h2').outerHTML).toBe('<h2 id="title" lang="en"></h2>')
  })

  test('markup needs html: true, and script is refused', () => {
    const page = mountPage(markup)
    populate(page, { title: '<i>Tides</i>' })
    expect(find(page, 'h2').textContent).toBe('<i>Tides</i>')
    populate(page, { title: '<i>Tides</i>' }, { html: true })
    expect(find(page, 'h2 i').textContent).toBe('Tides')
    const { unmatched } = populate(
      page,
      { shop: 'javascript:go()' },
      { attributes: { shop: { onclick: 'go()' } } },
    )
    expect(unmatched).toEqual(['shop', 'shop@onclick'])
  })

  test('extract gives typed values by key, and only null empties', () => {
    const page = mountPage(markup)
    populate(page, { stars: 4, tags: ['rare'], title: 'Tides' })
    populate(page, { stars: null, tags: undefined })
    expect(extract(page, ['stars', 'tags', 'title', 'none'])).toEqual({
      stars: null,
      tags: ['rare'],
      title: 'Tides',
    })
  })
})

describe('Approach Interface.js', () => {
  function listen(markup: string, options?: Parameters<typeof listenForIntents>[1]) {
    const page = mountPage(markup)
    const fetch = vi.fn((_url: string, _init: RequestInit) => Promise.resolve(new Response('<p>Saved</p>')))
    onTestFinished(listenForIntents(page, { endpoint: '/service', fetch, ...options }))
    return { page, fetch }
  }

  test('autoform sends the forms of its root, and the response replaces the target', async () => {
    mountPage('<form name="outside"><input name="x"></form>')
    const { page, fetch } = listen(`
      <form name="memo"><input name="text" value="Hi"></form><form><input name="keyless"></form><p id="status"></p>
      <button data-role="autoform" data-intent='{"REFRESH":{"Memo":"Save"}}' data-context='{"_response_target":"#status"}'></button>`)
    find(page, 'button').click()
    await expect.poll(() => find(page, 'p').outerHTML).toBe('<p>Saved</p>')
    const [[, { method, body }]] = fetch.mock.calls
    expect(method).toBe('POST')
    expect(JSON.parse(String(body))).toEqual({
      command: { Memo: 'Save' },
      context: { _response_target: '#status' },
      forms: { memo: { text: 'Hi' } },
    })
  })

  test('a name in targets stands for a call', async () => {
    const { page } = listen(
      `<section><button data-intent='{"APPEND":"more"}' data-context='{"_response_target":"row"}'></button></section>`,
      { targets: { row: (control) => control.closest('section') } },
    )
    find(page, 'button').click()
    await expect.poll(() => page.querySelector('section > p')?.textContent).toBe('Saved')
  })

  test('an event control dispatches, and sends nothing', () => {
    const { page, fetch } = listen(
      `<button data-role="event" data-action="pin" data-context='{"id":3}'></button>`,
    )
    const details: unknown[] = []
    page.addEventListener('pin', (event) => details.push((event as CustomEvent).detail))
    find(page, 'button').click()
    expect(details).toEqual([{ id: 3 }])
    expect(fetch).not.toHaveBeenCalled()
  })
})
