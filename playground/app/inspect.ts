import { create } from './dom.ts'

function leaf(kind: string, text: string, label?: string): Node[] {
  const value = create('span', { className: kind }, text)
  return label ? [create('span', { className: 'label' }, label), new Text(' '), value] : [value]
}

function isBranch(value: unknown): value is object {
  return (
    typeof value === 'object' &&
    !!value &&
    !(value instanceof Date || value instanceof Blob || value instanceof Error)
  )
}

/** A value as code, with the types that JSON would hide. */
export function inspect(value: unknown, indent = ''): Node[] {
  if (value instanceof Date) return leaf('special', value.toISOString(), 'Date')
  if (value instanceof File) return leaf('special', `${value.name}, ${value.size} bytes`, 'File')
  if (value instanceof Error) return leaf('special', value.message, 'Error')
  if (typeof value === 'string') return leaf('string', JSON.stringify(value))
  if (!isBranch(value)) return leaf(typeof value === 'number' ? 'number' : 'keyword', String(value))

  const isList = Array.isArray(value)
  const entries = Object.entries(value)
  const inline =
    entries.length <= 5 && entries.every(([, item]) => !isBranch(item)) && JSON.stringify(value).length < 52
  const [gap, end] = inline ? [isList || !entries.length ? '' : ' ', ''] : [`\n${indent}  `, `\n${indent}`]
  const items = entries.flatMap(([key, item], index) => {
    const name = isList ? '' : `${/^[\p{L}_$][\p{L}\d_$]*$/u.test(key) ? key : JSON.stringify(key)}: `
    return [new Text((index ? `,${gap || ' '}` : gap) + name), ...inspect(item, `${indent}  `)]
  })
  return [new Text(isList ? '[' : '{'), ...items, new Text((inline ? gap : end) + (isList ? ']' : '}'))]
}
