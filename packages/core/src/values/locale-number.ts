import { parseNumber } from './number'
import type { Codec } from './value-types'

/** A codec for numbers as a locale writes them: `1.234,5` in `de`, `१,२३,४५६` in `mr`. */
export function localeNumber(locale?: string | string[]): Codec<number> {
  const formatter = new Intl.NumberFormat(locale, { maximumSignificantDigits: 21 })
  const parts = formatter.formatToParts(1234567890.5)
  const symbol = (type: string): string | undefined => parts.find((part) => part.type === type)?.value
  const digits = Array.from({ length: 10 }, (_, digit) => formatter.format(digit))
  const groups = parts.filter((part) => part.type === 'integer').map((part) => Array.from(part.value).length)
  const [inner = 3, last = 3] = groups.slice(-2)
  // Groups must have their proper sizes: `1.5` in German is a slip, not fifteen.
  const wellFormed = new RegExp(`^[+-]?(\\d*|[1-9]\\d{0,2}(_\\d{${inner}})*_\\d{${last}})(\\.\\d*)?$`)
  const group = symbol('group') ?? ''
  const decimal = symbol('decimal')

  function toLatin(character: string): string {
    if (digits.includes(character)) return String(digits.indexOf(character))
    if (character === decimal) return '.'
    // Keyboards offer neither the narrow space nor the curly apostrophe that locales group with.
    if (character === group || [/\s/, /['’]/].some((kin) => kin.test(group) && kin.test(character)))
      return '_'
    return character === '−' ? '-' : /[\d+-]/.test(character) ? character : '?'
  }

  return {
    parse(text) {
      const latin = Array.from(text.replace(/\p{Cf}/gu, '').trim(), toLatin).join('')
      return wellFormed.test(latin) ? parseNumber(latin.replaceAll('_', '')) : undefined
    },
    format: (value) => formatter.format(value),
  }
}
