const URL_ATTRIBUTE = /^((xlink:)?href|src|(form)?action|data|poster|background|cite)$/

/** These run what they hold, or change where other elements point. */
export function refusesElement(element: Element): boolean {
  return !!element.closest('script,style,base,set,animate')
}

function refusesUrl(element: Element, url: string): boolean {
  // Browsers skip control characters and spaces before a URL, and tabs and line breaks anywhere in it.
  const bare = url.replace(/[\s\p{Cc}]/gu, '').toLowerCase()
  if (!bare.startsWith('data:')) return /^(java|vb)script:/.test(bare)
  // An XML type, such as SVG, is a document everywhere but in an image.
  const [, type] = /^data:((?:image|audio|video)\/[\w.+-]+)[;,]/.exec(bare) ?? []
  return !type || (type.includes('xml') && element.localName !== 'img')
}

/** Whether setting this attribute could run code. A name that is not valid is refused too. */
export function refusesAttribute(element: Element, name: string, text: string): boolean {
  name = name.toLowerCase()
  if (refusesElement(element) || /^(on|srcdoc$)/.test(name) || !/^[a-z_:][\w:.-]*$/.test(name)) return true
  return URL_ATTRIBUTE.test(name) && refusesUrl(element, text)
}
