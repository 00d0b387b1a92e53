/** Prints a value as source code. JSON would hide the difference between a Date and a string. */
export function inspect(value: unknown, indent = ''): string {
  if (value instanceof Date) return `new Date('${value.toISOString()}')`
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value !== 'object' || value === null) return String(value)

  const inner = `${indent}  `
  const isList = Array.isArray(value)
  const [open, close] = isList ? '[]' : '{}'
  const parts = Object.entries(value).map(([key, item]) => (isList ? '' : `${key}: `) + inspect(item, inner))
  const line = `${open} ${parts.join(', ')} ${close}`
  if (line.length <= 60) return line
  return `${open}\n${parts.map((part) => `${inner}${part},\n`).join('')}${indent}${close}`
}
