import { isObject } from '../paths/access'
import type { NameOptions, Path } from '../paths/parse-name'
import { parsePath } from '../paths/path'
import { messageOf, type Finding } from './issue'

function pathFor(name: string, { nested }: NameOptions): Path {
  try {
    return parsePath(name, { nested })
  } catch {
    // A message under a key that is no path still has to show.
    return [name]
  }
}

/** A server's messages by path. A bare message, or a list of them, is about the form as a whole. */
export function serverFindings(errors: unknown, options: NameOptions): Finding[] {
  const byName = isObject(errors) && !Array.isArray(errors) ? errors : { '': errors }
  return Object.entries(byName).flatMap(([name, messages]) =>
    [messages]
      .flat()
      .filter(Boolean)
      .map((message): Finding => ({
        path: pathFor(name, options),
        message: messageOf(message),
        source: 'server',
      })),
  )
}
