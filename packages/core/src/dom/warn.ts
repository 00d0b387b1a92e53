declare const process: { env: { NODE_ENV?: string } }

const warned = new Set<string>()

export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(`[form-payload-kit] ${message}`)
  warned.add(message)
}

// Each check tests NODE_ENV in place, so that a production bundler drops it whole.
// Without a bundler there is no `process`, and no warning.

export function warnOfLostObject(name: string): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      warnOnce(
        `"${name}" reads "[object Object]". Attach the object with setValue, v-form-value or use:formValue.`,
      )
    }
  } catch {
    return
  }
}

export function warnOfSharedRadios(name: string): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      warnOnce(
        `The radios named "${name}" are in several rows or fieldsets, but the browser makes them one group. ` +
          `Give each group its own name, such as rows[0].${name}.`,
      )
    }
  } catch {
    return
  }
}
