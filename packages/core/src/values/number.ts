const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i
/** A thousand in one country, and one and a bit in the next. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}$/

function significantDigits(text: string): string {
  return /[1-9](\d*[1-9])?/.exec(text.replace(/e.*|\D/gi, ''))?.[0] ?? ''
}

/** The number that `text` spells, or `undefined` when that would take a guess or lose digits. */
export function parseNumber(text: string): number | undefined {
  // Most text is a number as JavaScript itself would print it.
  if (text.length < 16 && String(+text) === text && isFinite(+text)) return +text
  text = text.trim()
  const match = NUMBER.exec(text)
  if (!match || AMBIGUOUS.test(text)) return undefined
  // Adding zero turns -0 into 0.
  const number = Number(text.replace(',', '.')) + 0
  if (text.length < 16 && !match[3]) return number
  const exact = significantDigits(text) === significantDigits(String(number))
  return exact && (match[3] || Math.abs(number) <= 2 ** 53) ? number : undefined
}

/** Text that `parseNumber` reads back. */
export function formatNumber(number: number): string {
  return Math.abs(number) > 2 ** 53 ? number.toExponential() : String(number)
}
